// LibreOffice opens files that Excel and Word refuse or "repair", so these are held against the schema itself.
import { readFileSync } from 'node:fs'
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { KINDS } from '@core/analyses/registry'
import { dominance } from '../../support/cli'
import { AWKWARD_NAMES, csvOf, normals, plus } from '../../support/data'
import { hasValidator, NO_VALIDATOR, schemaErrorsOf } from '../../support/readers'
import { scratchFolder } from '../../support/scratch'

const scratch = scratchFolder()
afterAll(scratch.remove)

const LOGO =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg=='
// The series lie so far apart that at a lenient level some are shown to beat others, which gives a diagram.
const market = normals(9, 100, 0, 3)
const names = [...AWKWARD_NAMES, ...'DEFGHIJKL']
const columns = Object.fromEntries(
  names.map((name, index) => [name, plus(normals(index, 100, 8 * (index % 3) - 10, 0.5), 1, market)]),
)
const [pair, [benchmark, ...assets]] = [names.slice(0, 2), names.slice(0, 4)]
const resampling = { draws: 200 }
const analyses = [
  {
    kind: 'dominance',
    series: AWKWARD_NAMES,
    alpha: 0.2,
    note: 'NS1: _x0041_ & \u0007',
    title: "It's [1]: $& <a>",
  },
  { kind: 'dominance', series: names, criterion: 1, resampling },
  { kind: 'dominance', series: pair, distress: { threshold: [0, 1] }, resampling },
  { kind: 'dominance', series: pair, rolling: { window: 60, step: 20 }, resampling },
  { kind: 'describe', series: AWKWARD_NAMES },
  { kind: 'efficiency', benchmark, assets, resampling },
  { kind: 'admissibility', benchmark, assets, resampling },
  { kind: 'spanning', assets: [benchmark], added: assets },
  { kind: 'portfolio', benchmark, assets },
  { kind: 'simulation', sampleSizes: [30, 40], replications: 10, resampling },
]

const partsOf = (name) => unzipSync(readFileSync(scratch.path(name)))

describe.skipIf(!hasValidator)(`the Open XML schema${hasValidator ? '' : `. ${NO_VALIDATOR}`}`, () => {
  beforeAll(() => {
    scratch.write('funds.csv', csvOf(columns))
    scratch.write('logo.png', Buffer.from(LOGO, 'base64'))
    const report = { title: '1 & <2> "3"', author: '=1+1', logo: 'logo.png' }
    const study = scratch.write(
      'study.json',
      JSON.stringify({ report, data: [{ file: 'funds.csv' }], analyses }),
    )
    const outs = (...files) => files.flatMap((file) => ['--out', scratch.path(file)])
    for (const words of [
      ['run', study, ...outs('full.xlsx', 'full.docx', 'kept.dominance')],
      ['run', scratch.path('kept.dominance'), '--brief', ...outs('brief.xlsx', 'brief.docx')],
      ['template', scratch.path('template.xlsx')],
    ]) {
      const { status, stderr } = dominance(...words)
      expect(status, stderr).toBe(0)
    }
  }, 240_000)

  test('is tried on every kind of analysis and of chart, a picture and the logo', () => {
    expect(new Set(analyses.map(({ kind }) => kind))).toEqual(new Set(KINDS))
    const parts = partsOf('full.xlsx')
    const all = Object.values(parts)
      .map((part) => strFromU8(part))
      .join('')
    for (const tag of [
      'c:barChart',
      'c:areaChart',
      'c:scatterChart',
      'c:dateAx',
      'c:dLbl',
      'rowBreaks',
      'hyperlinks',
      'pane',
    ])
      expect(all.includes(`<${tag}`), tag).toBe(true)
    expect(all.includes('name="Who is shown to beat whom"')).toBe(true)
    for (const file of ['brief.xlsx', 'brief.docx'])
      expect(Object.values(partsOf(file)).map((part) => Buffer.from(part).toString('base64'))).toContain(LOGO)
  })

  test.for(['brief.xlsx', 'full.xlsx', 'template.xlsx', 'brief.docx', 'full.docx'])(
    'accepts %s',
    async (file) => {
      expect(await schemaErrorsOf(scratch.path(file))).toEqual([])
    },
  )

  /** The errors of a copy in which the first match in each of these parts has its two groups swapped. */
  function errorsAfterSwapping(file, patterns) {
    const parts = partsOf(file)
    for (const [path, pattern] of Object.entries(patterns))
      parts[path] = strToU8(strFromU8(parts[path]).replace(pattern, '$2$1'))
    return schemaErrorsOf(scratch.write(`broken-${file}`, zipSync(parts)))
  }

  test('refuses a workbook with a font and a chart out of order', async () => {
    const errors = await errorsAfterSwapping('brief.xlsx', {
      'xl/styles.xml': /(<b\/>)(<sz [^>]*>)/,
      'xl/charts/chart1.xml': /(<c:idx [^>]*>)\s*(<c:order [^>]*>)/,
    })
    expect(errors).toContainEqual(expect.stringMatching(/styles\.xml.*font.*unexpected child/))
    expect(errors).toContainEqual(expect.stringMatching(/chart1\.xml.*unexpected child/))
  })

  test('refuses a Word file with a table out of order', async () => {
    const errors = await errorsAfterSwapping('brief.docx', {
      'word/document.xml': /(<w:tblPr>.*?<\/w:tblPr>)(<w:tblGrid>.*?<\/w:tblGrid>)/,
    })
    expect(errors).toContainEqual(expect.stringMatching(/document\.xml.*unexpected child/))
  })
})
