import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { afterAll, expect, test } from 'vitest'
import { dominance } from '../../support/cli'
import { normals } from '../../support/data'
import { scratchFolder } from '../../support/scratch'

const { analyse, CancelledError, InputError, present, readSource, runStudy, sourceFrom } = createRequire(
  import.meta.url,
)('dominance-workbench')

const STUDY = 'resources/example/study.json'
const FUNDS = { file: 'resources/example/simulated-funds.csv' }
const PAIR = { kind: 'dominance', series: ['Defensive', 'Growth'], riskFree: 'RF' }
const plain = (value) => JSON.parse(JSON.stringify(value))

const scratch = scratchFolder()
afterAll(scratch.remove)

test('a study, and each of its analyses on this thread, give what the command line prints', async () => {
  const printed = JSON.parse(dominance('run', STUDY, '--json').stdout).results
  const shares = []
  const { results, documents } = await runStudy(STUDY, { onProgress: (share) => shares.push(share) })
  expect(plain(results)).toEqual(printed)
  expect(shares).toEqual(shares.toSorted((one, other) => one - other))
  expect(shares.at(-1)).toBe(1)

  const sources = [await readSource(FUNDS)]
  for (const [index, analysis] of JSON.parse(readFileSync(STUDY, 'utf8')).analyses.entries()) {
    const result = await analyse(analysis, sources)
    expect(plain(result)).toEqual(printed[index])
    expect(plain(present(result))).toEqual(plain(documents[index]))
  }
})

test('a study object is saved as a project that gives the same results', async () => {
  const project = scratch.path('saved.dominance')
  const first = await runStudy({ data: [FUNDS], analyses: [{ ...PAIR, title: 'Mine' }] }, { out: [project] })
  const again = await runStudy(project, { recompute: true, threads: 1 })
  expect(plain(again.results)).toEqual(plain(first.results))
  expect(again.documents[0].title).toBe('Mine')
})

test('series in memory are taken as they are, in the unit given', async () => {
  const returns = normals(1, 60, 0.005, 0.04)
  const prices = returns.reduce((soFar, one) => [...soFar, soFar.at(-1) * (1 + one)], [100])
  const meanOf = async (values, unit) => {
    const described = await analyse({ kind: 'describe', series: ['Total'] }, [
      sourceFrom({ Total: values }, unit),
    ])
    return [described.observations, described.series[0].mean]
  }
  const expected = [60, expect.closeTo((100 * returns.reduce((sum, one) => sum + one)) / 60, 10)]
  expect(await meanOf(Float64Array.from(returns), 'decimal')).toEqual(expected)
  expect(await meanOf(prices, 'price')).toEqual(expected)
  expect(await meanOf(returns.toSpliced(5, 0, null, NaN), 'decimal')).toEqual(expected)
})

test('text is read as a file is', async () => {
  const { series } = await readSource(
    { file: 'a.csv', values: 'decimal' },
    'Date,A\n2020-01,0.5\n2020-02,-0.25\n',
  )
  expect([...series[0].returns]).toEqual([50, -25])
})

test.each([
  [() => sourceFrom({ A: [1, 2], B: [1] }, 'percent'), /“B” has 1 value/],
  [() => sourceFrom({ A: [1, '2'] }, 'percent'), /Value 2 of “A”/],
  [() => sourceFrom({ A: [1, Infinity] }, 'percent'), /Value 2 of “A”/],
  [() => sourceFrom({ A: [1, 2] }, 'percents'), /The unit must be "percent"/],
  [() => sourceFrom({}, 'percent'), /no values/],
  [() => readSource({ ...FUNDS, sha256: '0'.repeat(64) }), /has changed/],
  [() => readSource({ file: 'absent.csv' }), /absent.csv cannot be read/],
  [() => analyse(PAIR), /has no data/],
  [() => analyse({ ...PAIR, critrion: 1 }), /Did you mean “criterion”/],
  [() => runStudy(STUDY, { thread: 1 }), /Did you mean “threads”/],
  [() => runStudy({ data: [FUNDS], analyses: [{ ...PAIR, riskFree: 'Rf' }] }), /^Analysis 1 of 1.*“RF”/],
])('bad input is an InputError that names its cause (%#)', async (act, words) => {
  const error = await Promise.resolve()
    .then(act)
    .catch((thrown) => thrown)
  expect(error).toBeInstanceOf(InputError)
  expect(error.message).toMatch(words)
})

test('a cancelled study writes nothing', async () => {
  const [cancel, out] = [new AbortController(), scratch.path('cancelled.json')]
  const study = { data: [FUNDS], analyses: [{ ...PAIR, resampling: { draws: 1_000_000 } }] }
  const running = runStudy(study, { out: [out], signal: cancel.signal, onProgress: () => cancel.abort() })
  await expect(running).rejects.toThrow(CancelledError)
  expect(existsSync(out)).toBe(false)
})
