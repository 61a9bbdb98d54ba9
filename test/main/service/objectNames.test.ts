// Names that every JavaScript object has already. Each study runs under them, and under twins with another last letter.
import { readFileSync } from 'node:fs'
import { strFromU8, unzipSync } from 'fflate'
import { afterAll, afterEach, expect, test } from 'vitest'
import { clipboardOf } from '@core/report/clipboard'
import { StudyRun } from '@main/service/studyRun'
import { csvOf, normals, OBJECT_NAMES } from '../../support/data'
import { workbookOf } from '../../support/files'
import { hasReaders, textOfPdf } from '../../support/readers'
import { scratchFolder } from '../../support/scratch'
import { workbenchInThisThread } from '../../support/service'

const TWINS = OBJECT_NAMES.map((name) => `${name.slice(0, -1)}Q`)
const scratch = scratchFolder()
afterAll(() => scratch.remove())

const builtIns = () =>
  [Object, Object.prototype, ...OBJECT_NAMES.map((name) => ({})[name] ?? {})].map((one) =>
    Reflect.ownKeys(one),
  )
const BEFORE = builtIns()
afterEach(() => expect(builtIns()).toEqual(BEFORE))

const each = (names, valueOf) => Object.fromEntries(names.map((name, at) => [name, valueOf(at)]))
const csvUnder = (names) => csvOf(each(names, (at) => normals(at, 48, 0.4 + at / 9, 3)))
const resampling = { draws: 19 }

/** The names are headings and series. */
function studyFile(names) {
  const [a, b, c, d, e, f] = names
  scratch.write(`${a}.csv`, csvUnder(names))
  const limits = {
    assets: names,
    bounds: { assets: each(names, (at) => ({ min: 0.02 + at / 100 })) },
    constraints: [{ name: a, weights: each(names, (at) => at + 1), max: 3.2 }],
  }
  const data = {
    file: `${a}.csv`,
    columns: each(names, (at) => names.at(at - 1)),
    values: each(names, () => 'percent'),
    excess: each(names, () => false),
    corrections: [{ action: 'missing', column: a, from: '2000-01', to: '2000-02' }],
  }
  const analyses = [
    { kind: 'describe', series: names },
    { kind: 'dominance', series: names, resampling, title: a },
    { kind: 'dominance', series: [b, e], riskFree: c, residuals: { factors: [a] }, resampling, title: e },
    { kind: 'dominance', series: [d, f], distress: { threshold: 3, assets: [a] }, resampling },
    { kind: 'efficiency', benchmark: a, assets: [a, b, e], groups: [[a, e], [b]], resampling },
    { kind: 'admissibility', benchmark: 'Mix', assets: names, resampling: { sizes: [44] } },
    { kind: 'spanning', assets: [b, c], added: [a, e], resampling },
    { kind: 'portfolio', name: 'Built', ...limits, holdings: 'Mix' },
    { kind: 'portfolio', name: 'Tried', ...limits, backtest: { window: 30, hold: 8 } },
    { kind: 'dominance', series: ['Built', 'Mix', a], rolling: { window: 40, step: 6 }, resampling },
    {
      kind: 'simulation',
      design: 'ownEqual',
      assets: [a, e],
      sampleSizes: [40],
      replications: 10,
      resampling,
    },
  ]
  const mixes = [{ name: 'Mix', weights: each(names, (at) => (at + 1) / 21) }]
  return scratch.write(`${a}.json`, JSON.stringify({ data: [data], mixes, analyses }))
}

/** The names are sheets, mixes, built portfolios and series. */
function workbook([a, b, c, d, e, f]) {
  const rowsUnder = (...names) =>
    csvUnder(names)
      .split('\n')
      .map((line) => line.split(',').map((text) => (Number(text) ? Number(text) : text)))
  const sheets = {
    Analyses: [
      ['Question', 'Series', 'Assets', 'Limits', 'Name'],
      ['Build a portfolio', null, `${a}; ${c}; ${d}`, `${a} >= 30%; ${c} + ${d} >= 50%`, e],
      ['Describe', `${a}; ${b}; ${e}; ${f}`],
    ],
    Mixes: [['Mix', 'Series', 'Weight'], [b, a, 0.7], [null, c, 0.3], [f, b, 0.5], [null, d, 0.5]], // prettier-ignore
    'Data settings': [['Sheet', 'Unit'], [a, `${a}: percent; ${c}: percent`], [b, 'percent']], // prettier-ignore
    [a]: rowsUnder(a, c),
    [b]: rowsUnder('X', 'Y', d),
  }
  return scratch.write(`${a}.xlsx`, workbookOf(sheets))
}

async function finished(path) {
  const { workbench } = workbenchInThisThread()
  const run = await StudyRun.open(workbench, path, {})
  for (const index of run.study.analyses.keys()) await run.runAnalysis(index, () => undefined)
  const tables = run.documents.flatMap(({ blocks }) => blocks.filter(({ type }) => type === 'table'))
  const text = [...run.resultsJson(), JSON.stringify(run.documents, null, 1), clipboardOf(tables).text]
  return { run, text: text.join('') }
}

test.each([
  ['a study file', studyFile],
  ['a workbook', workbook],
])('%s gives the numbers that plain names give, also once saved', async (_, make) => {
  const [named, plain] = [await finished(make(OBJECT_NAMES)), await finished(make(TWINS))]
  expect(named.text).toBe(
    TWINS.reduce((text, twin, at) => text.replaceAll(twin, OBJECT_NAMES[at]), plain.text),
  )
  await named.run.write(scratch.path('saved.dominance'))
  const opened = await finished(scratch.path('saved.dominance'))
  expect(JSON.stringify(opened.run.study.analyses)).toBe(JSON.stringify(named.run.study.analyses))
  expect(opened.run.results).toEqual(JSON.parse(JSON.stringify(named.run.results)))
})

test('every report writes the names as they are, also in its charts', async () => {
  const [a, , , , e] = OBJECT_NAMES
  scratch.write('returns.csv', csvUnder(OBJECT_NAMES))
  const analyses = [
    { kind: 'describe', series: OBJECT_NAMES },
    { kind: 'dominance', series: OBJECT_NAMES, focus: [e, a], resampling },
  ]
  const study = { data: [{ file: 'returns.csv', values: 'percent' }], analyses }
  const { run } = await finished(scratch.write('reported.json', JSON.stringify(study)))
  const written = async (format) => {
    await run.write(scratch.path(`report.${format}`))
    return readFileSync(scratch.path(`report.${format}`))
  }
  const page = String(await written('html'))
  const word = strFromU8(unzipSync(await written('docx'))['word/document.xml'])
  const excel = strFromU8(unzipSync(await written('xlsx'))['xl/sharedStrings.xml'])
  await written('pdf')
  expect(page).not.toContain('NaN')
  for (const name of OBJECT_NAMES) {
    expect(page).toContain(`>${name}</text>`)
    expect(word).toContain(`>${name}<`)
    expect(excel).toContain(`>${name}<`)
  }
  if (hasReaders)
    expect(textOfPdf(scratch.path('report.pdf')).split(/\s+/)).toEqual(expect.arrayContaining(OBJECT_NAMES))
})
