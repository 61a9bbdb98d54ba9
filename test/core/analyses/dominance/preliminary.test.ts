import { expect, test } from 'vitest'
import { dominance } from '@core/analyses/dominance'
import { dominanceSchema } from '@core/analyses/dominance/options'
import { verdictsOf } from '@core/document/model'
import { range } from '@core/numeric'
import { inThisThread, tableTitled } from '../../../support/analyse'
import { csvOf, normals, sourceOf } from '../../../support/data'

/** The first partial result, with the tasks that were started before it, and the final one. */
async function watched(series, settings = {}, values = 'percent') {
  const columns = range(series).map((index) => [`S${index}`, normals(index, 60, index % 4, 2 + index / 2)])
  const source = await sourceOf(csvOf(Object.fromEntries(columns)), { values })
  const options = { kind: 'dominance', series: { source: 0 }, resampling: { draws: 39 }, ...settings }
  const started = []
  let first
  const result = await dominance.compute(dominanceSchema.parse(options), [source], {
    run: (task, input) => (started.push(task.name), inThisThread.run(task, input)),
    progress(_, soFar) {
      first ??= soFar && { document: dominance.present(soFar()), after: [...started] }
    },
  })
  return { first, result, document: dominance.present(result) }
}

test.each([
  ['paired series', {}],
  ['a chosen risk aversion', { riskAversion: 9 }],
  ['independent samples', { paired: false }],
  ['distress rows', { distress: { threshold: 1, assets: ['S0'] } }],
  ['residuals', { residuals: { lags: 1 } }],
])(
  'for %s, the final ranking and figures come before any resampling, and claim nothing',
  async (_, settings) => {
    const { first, result, document } = await watched(10, settings)
    expect(first.after.filter((name) => /resample|batch|bootstrap/.test(name))).toEqual([])
    expect(first.document).toMatchObject({ title: document.title, subtitle: document.subtitle })
    const table = tableTitled(first.document, 'Performance')
    expect(table.rows.map(([name]) => name)).toEqual(result.ranking.map(({ name }) => name))
    expect(table.rows).toEqual(tableTitled(document, 'Performance').rows)
    const [verdict, ...others] = verdictsOf(first.document)
    expect(others).toEqual([])
    expect(verdict).toMatchObject({ tone: 'caution', sentence: expect.stringContaining('have not finished') })
    expect(JSON.stringify(first.document.blocks)).not.toMatch(/ruled out|shown|best|dominate|reject/i)
  },
)

test('behavioural investors get the series by return, without worth', async () => {
  const { first, result } = await watched(10, { criterion: 'prospect' })
  const { columns, rows } = tableTitled(first.document, 'Performance')
  const byReturn = result.performance.toSorted((one, other) => other.annualReturn - one.annualReturn)
  expect(rows.map(([name]) => name)).toEqual(byReturn.map(({ name }) => name))
  expect(columns.join()).not.toContain('Worth')
})

test('a few series, and plain numbers, have no preliminary result', async () => {
  expect((await watched(3)).first).toBeUndefined()
  expect((await watched(10, {}, 'level')).first).toBeUndefined()
})
