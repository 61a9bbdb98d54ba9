import { readFileSync } from 'node:fs'
import { expect, onTestFinished, test, vi } from 'vitest'
import { analysisSchema } from '@core/analyses/registry'
import { EXCESSIVE_DISTANCE_SIZES, MEASURED_SIZES } from '@core/resampling/measured'
import { METHOD_WORDS } from '@core/resampling/methods'
import { DataFolder } from '../../scripts/dataFolder'
import { fillTables, withTable } from '../../scripts/pageTables'
import { backtestErrors } from '../../scripts/replicate/backtestErrors'
import { publishedBacktest } from '../../scripts/replicate/bruni'
import { fixedMixes } from '../../scripts/replicate/fixedMixes'
import { Lab } from '../../scripts/replicate/lab'
import { TABLES } from '../../scripts/replicate/tables'
import { scratchFolder } from '../support/scratch'
import { workbenchInThisThread } from '../support/service'
import { hasShared, shared } from '../support/shared'

const PAGE = readFileSync('docs/evidence.md', 'utf8')

/** With its row of headings. */
function tableNamed(name) {
  const lines = PAGE.split(`<!-- ${name} -->`)[1].trim().split('\n\n')[0].split('\n')
  const rows = lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  )
  return rows.filter((_, row) => row !== 1)
}

test.each(TABLES)('the page holds the table $name, with the script’s columns', ({ name, columns }) => {
  const [headings, ...rows] = tableNamed(name)
  expect(headings).toEqual(columns)
  expect(rows.length).toBeGreaterThan(1)
})

test('the rates in the warnings are those on the page', () => {
  const rateIn = (name, label, column) =>
    parseFloat(tableNamed(name).find((row) => row.join().includes(label))[column])
  const onGarch = Object.keys(MEASURED_SIZES.onGarch).map((method) => [
    method,
    rateIn('other-methods', METHOD_WORDS[method].label, 3),
  ])
  expect(MEASURED_SIZES).toEqual({
    onGarch: Object.fromEntries(onGarch),
    shortEfficiency: tableNamed('short-samples')[0]
      .slice(1)
      .map((heading, index) => ({
        rows: parseInt(heading),
        prospect: rateIn('short-samples', 'prospect', index + 1),
        markowitz: rateIn('short-samples', 'Markowitz', index + 1),
      })),
    subsampledMaximality: rateIn('subsampling', 'order 1', 3),
    publishedMinimum: rateIn('boundaries', 'published minimum', 3),
    lintonPostWhang: {
      subsampled: rateIn('boundaries', 'subsamples of 150', 3),
      drawn: rateIn('boundaries', 'independent draws', 3),
    },
  })
})

test('every size of a distance above 8% has its warning, with the rate on the page', () => {
  const sharpenings = { 'Contact set': 'contactSet', 'Numerical delta': 'numericalDelta' }
  const sizeOf = ([distance, sharpening], order, rows, rate) => ({
    distance: distance.replaceAll('`', ''),
    sharpening: sharpenings[sharpening],
    order: Number(order),
    rows: Number(rows),
    rate: Number(rate),
  })
  const [headings, ...harder] = tableNamed('harder-distances')
  const excessive = [
    ...tableNamed('distances')
      .slice(1)
      .flatMap((row) => row.slice(4, 6).map((rate) => sizeOf(row, row[2], row[3], rate))),
    ...harder.flatMap((row) =>
      row.slice(2).map((rate, at) => sizeOf(row, ...headings[at + 2].match(/\d+/g), rate)),
    ),
  ].filter(({ rate }) => rate > 8)
  expect(new Set(EXCESSIVE_DISTANCE_SIZES)).toEqual(new Set(excessive))
})

test('a row of the page comes out of today’s code as it is printed', async () => {
  const lab = new Lab(workbenchInThisThread().workbench, { share: 1 })
  const { value } = await TABLES.find(({ name }) => name === 'student-power')
    .rows(lab)
    .next()
  expect(value).toEqual(tableNamed('student-power')[1])
})

test.skipIf(!hasShared)('our record on the Dow Jones is the one on the page', async () => {
  const lab = new Lab(workbenchInThisThread().workbench, { share: 1, folder: new DataFolder(shared('data')) })
  const rows = publishedBacktest.rows(lab)
  const printed = [(await rows.next()).value, (await rows.next()).value]
  expect(printed).toEqual(tableNamed('published-backtest').slice(1, 3))
})

test('every design of a backtest runs, and gives a rate for each column', async () => {
  const lab = new Lab(workbenchInThisThread().workbench, { share: 1 })
  lab.replicate = async (_, measure) => [await measure(0)]
  const labels = []
  for await (const [design, aim, ...rates] of backtestErrors.rows(lab)) {
    labels.push([design, aim])
    expect(rates.join()).toMatch(/^((0\.0|100\.0|–),?){6}$/)
  }
  expect(labels).toEqual(
    tableNamed('backtest-errors')
      .slice(1)
      .map((row) => row.slice(0, 2)),
  )
})

test('the first design of the fixed mixes comes out of today’s code with its labels', async () => {
  const lab = new Lab(workbenchInThisThread().workbench, { share: 0.01 })
  const { value } = await fixedMixes.rows(lab).next()
  expect(value.slice(0, 4)).toEqual(tableNamed('fixed-mixes')[1].slice(0, 4))
  expect(value.slice(4).join()).toMatch(/^10,[\d.]+,[\d.]+,[\d.]+ ± [\d.]+$/)
})

test('the two steps of the efficiency test reject at most 8% of true claims, so they need no warning', () => {
  const sizes = tableNamed('fixed-mixes').filter(([measure]) => measure === 'Size')
  expect(sizes).toHaveLength(12)
  expect(Math.max(...sizes.map((row) => parseFloat(row.at(-1))))).toBeLessThanOrEqual(8)
})

test('the spanning test rejects at most 8% of true claims, so it needs no warning', () => {
  const sizes = tableNamed('spanning').flatMap(([label, ...rates]) => (label.startsWith('Size') ? rates : []))
  expect(sizes).toHaveLength(12)
  expect(Math.max(...sizes.map(parseFloat))).toBeLessThanOrEqual(8)
})

test('every simulation that the script asks for has valid settings', async () => {
  const rate = { rate: 0, standardError: 0, replications: 1, medianPValue: 1, sampleSize: 1, truth: 'true' }
  let asked = 0
  const simulate = async (settings) => (
    analysisSchema.parse({ kind: 'simulation', ...settings }),
    asked++,
    [rate, rate, rate]
  )
  const simulation = async (settings) => ({ rates: await simulate(settings) })
  for (const table of TABLES.filter((one) => !one.needs && one !== backtestErrors && one !== fixedMixes))
    for await (const row of table.rows({ simulate, simulation })) expect(row).not.toContain(undefined)
  expect(asked).toBeGreaterThan(200)
})

test('a new table replaces the old one and leaves the text around it', () => {
  const page = 'Before\n\n<!-- a -->\n\n| old |\n| - |\n\nAfter $&\n'
  expect(withTable(page, 'a', ['| $& |']).replace(/\n+/g, '\n')).toBe(
    'Before\n<!-- a -->\n| $& |\nAfter $&\n',
  )
  expect(() => withTable(page, 'b', [])).toThrow('no place')
})

test('a row’s remarks are printed beside it, and stay out of the page', async () => {
  const scratch = scratchFolder()
  const page = scratch.write('page.md', '<!-- a -->\n')
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined)
  onTestFinished(() => (log.mockRestore(), scratch.remove()))
  const table = {
    name: 'a',
    columns: ['Time'],
    rows: () => [{ cells: ['12 s'], remarks: ['met', 'proven'] }],
  }
  await fillTables([table], undefined, { page })
  expect(log).toHaveBeenLastCalledWith('| 12 s |  met; proven')
  expect(readFileSync(page, 'utf8')).toBe('<!-- a -->\n\n| Time |\n| ---- |\n| 12 s |\n')
})
