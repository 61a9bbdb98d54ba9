import { afterAll, expect, test } from 'vitest'
import { analysisSchema } from '@core/analyses/registry'
import { packed } from '@main/project/stored'
import { runForReport } from '@main/service/runForReport'
import { studyIn } from '@main/service/heldStudies'
import { openAnyStudy } from '@main/service/studyFiles'
import { csvOf, normals } from '../../support/data'
import { scratchFolder } from '../../support/scratch'
import { printedFor, workbenchInThisThread } from '../../support/service'

const scratch = scratchFolder()
afterAll(scratch.remove)

const COLUMNS = Object.fromEntries(
  ['Stocks', 'Bonds', 'Gold', 'Fun', 'constructor'].map((name, seed) => [name, normals(seed, 60, 0.5, 4)]),
)
const data = [{ file: scratch.write('funds.csv', csvOf(COLUMNS)), values: 'percent' }]
const BALANCED = { name: '60/40', weights: { Stocks: 0.6, Bonds: 0.4 } }
const resampling = { draws: 50 }

const describing = (...series) => ({ kind: 'describe', series })
const meanOf = (name) => COLUMNS[name].reduce((sum, value) => sum + value) / 60
const resultsOf = async (mixes, ...analyses) =>
  (await printedFor(scratch.write('study.json', JSON.stringify({ data, mixes, analyses })))).results

test.each([
  ['a series', (mix) => ({ kind: 'dominance', series: [mix, 'Gold'], resampling })],
  ['a benchmark', (mix) => ({ kind: 'efficiency', benchmark: mix, assets: ['Gold', 'Fun'], resampling })],
  ['an asset', (mix) => ({ kind: 'portfolio', assets: [mix, 'Gold'] })],
  [
    'a factor',
    (mix) => ({ kind: 'dominance', series: ['Fun', 'Gold'], residuals: { factors: [mix] }, resampling }),
  ],
  [
    'a sign of distress',
    (mix) => ({
      kind: 'dominance',
      series: ['Fun', 'Gold'],
      distress: { threshold: 1, assets: [mix] },
      resampling,
    }),
  ],
])('as %s, a named mix gives what the same mix does when written out', async (_, using) => {
  expect(await resultsOf([BALANCED], using('60/40'))).toEqual(await resultsOf(undefined, using(BALANCED)))
})

test('a mix may hold another that is defined later, and any name is only a name', async () => {
  const outer = { name: '__proto__', weights: { '60/40': 0.5, Stocks: 0.2, constructor: 0.3 } }
  const [{ series }] = await resultsOf([outer, BALANCED], describing('__proto__'))
  expect(series[0].name).toBe('__proto__')
  expect(series[0].mean).toBeCloseTo(
    0.5 * meanOf('Stocks') + 0.2 * meanOf('Bonds') + 0.3 * meanOf('constructor'),
    10,
  )
})

test('a mix that holds a fitted one still warns of hindsight', async () => {
  const fitted = { ...BALANCED, fitted: { from: '2000-01', to: '2002-12' } }
  const outer = { name: 'Outer', weights: { '60/40': 0.5, Gold: 0.5 } }
  const [{ warnings }] = await resultsOf([fitted, outer], {
    kind: 'dominance',
    series: ['Outer', 'Fun'],
    resampling,
  })
  expect(warnings.join()).toContain('The weights of “Outer” were fitted to rows that are used here')
})

const mixOf = (name, weights) => ({ name, weights })

test.each([
  [[mixOf('Gold', { Stocks: 1 })], '“Gold” is already the name of a series. Give the mix another name.'],
  [[BALANCED, BALANCED], '“60/40” is already the name of another mix'],
  [[mixOf('Built', { Stocks: 1 })], '“Built” is already the name of a built portfolio'],
  [[mixOf('M', { Built: 1 })], 'holds the built portfolio “Built”'],
  [[mixOf('M', { Stocks: 0 })], 'The mix “M” is empty'],
  [[mixOf('M', { Stoks: 1 })], /The mix “M” cannot be made. There is no series “Stoks”.*mean “Stocks”/],
  [[mixOf('M', { M: 1 })], 'The mix “M” holds itself. Take that part out.'],
  [[mixOf('M', { N: 1 }), mixOf('N', { M: 1 })], 'The mix “M” holds itself, through “N”'],
  [[mixOf('M', JSON.parse('{"__proto__": 1}'))], 'There is no series “__proto__”'],
])('a faulty mix is refused, even if no analysis uses it (%#)', async (mixes, message) => {
  const built = { kind: 'portfolio', name: 'Built', assets: ['Gold', 'Fun'] }
  await expect(resultsOf(mixes, built)).rejects.toThrow(message)
})

test.each([
  [describing('60/4'), 'Did you mean “60/40”?'],
  [{ ...describing('Gold'), riskFree: '60/40' }, '“60/40” is a mix. Choose a single series as the risk-free'],
  [{ ...describing('Gold'), riskFree: 'RF' }, /no series “RF” in .*\. Choose from “Stocks”, “Bonds”/],
])('a name that does not fit is refused with a remedy (%#)', async (analysis, message) => {
  await expect(resultsOf([BALANCED], analysis)).rejects.toThrow(message)
})

async function opened(study) {
  const { workbench, tasks } = workbenchInThisThread()
  return { workbench, tasks, work: (await openAnyStudy(workbench, { data, ...study })).study }
}

test('a result follows the mixes behind it, through a built portfolio too, and no others', async () => {
  const built = { kind: 'portfolio', name: 'Built', assets: ['Outer', 'Gold'] }
  const outer = mixOf('Outer', { '60/40': 1 })
  const { workbench, work } = await opened({
    mixes: [BALANCED, outer],
    analyses: [describing('Built'), built],
  })
  const run = (...mixes) => workbench.run(work.data, work.analyses[0], {}, work.analyses, { mixes })
  const first = await run(BALANCED, outer)
  expect((await run(mixOf('Unused', { Fun: 1 }), outer, BALANCED)).result).toBe(first.result)
  const changed = await run(mixOf('60/40', { Stocks: 0.1, Bonds: 0.9 }), outer)
  expect(changed.result.series[0].mean).not.toBeCloseTo(first.result.series[0].mean, 3)
})

test('a project keeps its mixes, used or not, and their results', async () => {
  const mixes = [BALANCED, mixOf('Unused', { Fun: 1 })]
  const { workbench, work } = await opened({ mixes, analyses: [describing('60/40')] })
  const { result } = await workbench.run(work.data, work.analyses[0], {}, [], work)
  const later = workbenchInThisThread()
  const sha256 = later.workbench.files.put(await packed(workbench, work))
  const again = (await studyIn(later.workbench, { file: 'a.dominance', sha256 })).work
  expect(again.mixes).toEqual(mixes)
  const shown = await later.workbench.run(again.data, analysisSchema.parse(again.analyses[0]), {}, [], again)
  expect(shown.result.series).toEqual(result.series)
  expect(later.tasks).toEqual(['project.unpack'])
})

test.each([
  [
    { ...describing('Gold'), riskFree: 'RF' },
    'The analysis uses “RF” from the file factors.csv, which was removed. Add the file again, or choose another series.',
  ],
  [describing('Geared'), 'The mix “Geared” holds “RF” from the file factors.csv, which was removed.'],
  [describing('Old'), 'The analysis uses the mix “Old”, which was removed. Make that mix again'],
  [describing('Oil'), 'funds.csv. Import it again'],
])('what was removed is named in a report, and by the command line (%#)', async (analysis, message) => {
  const { workbench, work } = await opened({ analyses: [analysis] })
  work.mixes = [mixOf('Geared', { Stocks: 2, RF: -1 })]
  work.removed = [
    { name: 'RF', file: 'factors.csv' },
    { name: 'Old' },
    { name: 'Oil', file: work.data[0].file },
  ]
  expect(JSON.stringify(await runForReport(workbench, work, {}))).toContain(message)
  await expect(printedFor(scratch.write('lost.dominance', await packed(workbench, work)))).rejects.toThrow(
    message,
  )
})
