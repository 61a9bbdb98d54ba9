import { readFileSync } from 'node:fs'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { afterAll, expect, test } from 'vitest'
import { analysisSchema } from '@core/analyses/registry'
import { cautionsOf } from '@core/document/model'
import { reportOn } from '@main/service/reports'
import { packed } from '@main/project/stored'
import { studyIn } from '@main/service/heldStudies'
import { dominance } from '../../support/cli'
import { altered, SAMPLE } from '../../support/sampleProject'
import { scratchFolder } from '../../support/scratch'
import { workbenchInThisThread } from '../../support/service'

const scratch = scratchFolder()
afterAll(scratch.remove)

async function open(bytes = readFileSync(SAMPLE)) {
  const { workbench, tasks } = workbenchInThisThread()
  const { work } = await studyIn(workbench, { file: 'a.dominance', sha256: workbench.files.put(bytes) })
  const analyses = work.analyses.flatMap((analysis) => analysisSchema.safeParse(analysis).data ?? [])
  return { workbench, tasks, work, run: (index) => workbench.run(work.data, analyses[index], {}, analyses) }
}

function resultsIn(bytes) {
  const parts = unzipSync(bytes)
  return JSON.parse(strFromU8(parts['project.json'])).results.map(({ part }) =>
    JSON.parse(strFromU8(parts[part])),
  )
}

test('the version-1 sample opens whole, with the results that it stores', async () => {
  const { work, run } = await open()
  const finished = await Promise.all(work.analyses.map((_, index) => run(index)))
  expect(finished.map(({ result }) => result)).toEqual(resultsIn(readFileSync(SAMPLE)))
  expect(work.analyses[0]).toMatchObject({ title: 'Three funds', note: '=1+1 <b>x</b> Łódź μ' })
  expect(
    finished.map(
      ({ result }) => result.pairs?.[1].statistic ?? result.statistic ?? result.risk ?? result.series[0].mean,
    ),
  ).toEqual([
    4.3598335758975715, 35.15007730071976, 0.13951232960158036, 8.080355014006562, 6.78738500735705,
    0.7886837040960458, 6.74718826170879, 0.5777380952380953,
  ])
  for (const { document } of finished)
    expect(JSON.stringify(document)).toContain('Computed by Dominance Workbench 0.1.0.')
})

test('its comparisons are worded from the tests that they have, and offer the rest', async () => {
  const { work, run, workbench } = await open()
  const comparisons = work.analyses.flatMap(({ kind }, index) => (kind === 'dominance' ? index : []))
  expect(comparisons.length).toBeGreaterThan(1)
  for (const index of comparisons) {
    const { document } = await run(index)
    expect(JSON.stringify(document)).not.toMatch(/favour|shortlist|undefined|NaN|null%/)
    expect(cautionsOf(document)[0]).toContain('stored by an earlier release')
    expect(document.blocks.map(({ offer }) => offer?.kind)).toContain('recompute')
  }
  workbench.forgetResults()
  expect(cautionsOf((await run(comparisons[0])).document).join()).not.toContain('earlier release')
})

test('what the first release misread keeps its results, and says that it will be read differently', async () => {
  const bytes = readFileSync('test/samples/misread.dominance')
  const { work, run, workbench } = await open(bytes)
  for (const [index, stored] of resultsIn(bytes).entries()) {
    const { result, document } = await run(index)
    const { title } = work.analyses[index]
    const notice = title.startsWith('Misread')
      ? [expect.stringContaining('will read the file differently')]
      : []
    expect(result, title).toEqual({ ...stored, warnings: [...notice, ...stored.warnings] })
    expect(cautionsOf(document).slice(0, notice.length)).toEqual(notice)
  }
  // The app shows each column that an entry picks, under the heading that it was saved with.
  for (const entry of work.data) {
    const { columns } = await workbench.preview(entry)
    expect(columns.map(({ heading }) => heading)).toEqual(expect.arrayContaining(Object.keys(entry.columns)))
  }
  const report = new TextDecoder().decode(await reportOn(workbench, work))
  expect(report).toContain('will read the file differently')
  expect(report).toContain('may start or end in 2001')

  const again = await open(await packed(workbench, work))
  expect((await again.run(0)).result.warnings.filter((text) => text.includes('differently'))).toHaveLength(1)
  workbench.results.clear()
  work.data = work.data.filter(({ file }) => file !== 'financial.csv')
  expect((await run(0)).result).toMatchObject({ scale: 'percent', observations: 59, warnings: [] })
})

test('its copy of the data gives its results again', async () => {
  const { workbench, run, tasks } = await open()
  const stored = await run(6)
  workbench.forgetResults()
  const fresh = await run(6)
  expect(tasks).toContain('dominance.resample')
  expect(fresh.result.pairs[1].statistic).toBeCloseTo(stored.result.pairs[1].statistic, 9)
})

test('the command line stores a study as a project that prints the same bytes, stored or computed again', () => {
  const project = scratch.path('example.dominance')
  const { stdout } = dominance('run', 'resources/example/study.json', '--json', '--out', project)
  expect(JSON.parse(stdout).results).toHaveLength(2)
  for (const flags of [[], ['--recompute']])
    expect(dominance('run', project, '--json', ...flags).stdout).toBe(stdout)
})

test('results outlast a hundred others, and an analysis with a faulty setting is saved as it is', async () => {
  const { workbench, work, run } = await open()
  await Promise.all(work.analyses.map((_, index) => run(index)))
  for (let other = 0; other < 150; other++) workbench.results.set(String(other), {})
  const faulty = { kind: 'dominance', series: ['Value', 'Growth'], alpha: 7 }
  const again = await open(
    await packed(workbench, { ...work, analyses: [faulty, ...work.analyses.toReversed()] }),
  )
  expect(again.work.analyses).toEqual([faulty, ...work.analyses.toReversed()])
  await Promise.all(work.analyses.map((_, index) => again.run(index)))
  expect(again.tasks).toEqual(['project.unpack'])
  expect(new TextDecoder().decode(await reportOn(again.workbench, again.work))).toContain(
    'The setting “Level” must be at most 0.5',
  )
})

test('a result that was changed in the file is computed again', async () => {
  const { run, tasks } = await open(
    altered(
      ({ results: { 7: last } }, parts) =>
        (parts[last.part] = strToU8(strFromU8(parts[last.part]).replace('0.5777', '9.5777'))),
    ),
  )
  expect((await run(7)).result.series[0].mean).toBeCloseTo(0.5777, 4)
  expect(tasks).toContain('import.readFile')
})

test.each([
  [
    'a later format',
    altered((manifest) => Object.assign(manifest, { version: 2, study: 'other' })),
    /newer version of Dominance Workbench, .* Update the app/,
  ],
  [
    'a later release’s kind of analysis',
    altered((manifest) => ((manifest.savedBy = '99.0.0'), (manifest.study.analyses[0].kind = 'new'))),
    /newer version .* \(99\.0\.0\)/,
  ],
  ['a cut-off file', readFileSync(SAMPLE).subarray(0, 20_000), /damaged.*not a complete zip/],
  ['another archive', zipSync({ 'a.txt': strToU8('a') }), /is not a project/],
  [
    'changed data',
    altered((_, parts) => (parts[Object.keys(parts)[1]][99] ^= 1)),
    /copy of simulated-funds.csv is missing or changed/,
  ],
])('%s gets a clear message', async (_, bytes, message) => {
  await expect(open(bytes)).rejects.toThrow(message)
})

test('a study that pins its data refuses other content', () => {
  const data = [{ file: scratch.write('a.csv', 'A\n1\n'), sha256: '0'.repeat(64) }]
  const study = scratch.write(
    'pinned.json',
    JSON.stringify({ data, analyses: [{ kind: 'describe', series: ['A'] }] }),
  )
  expect(dominance('run', study)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has changed since'),
  })
})
