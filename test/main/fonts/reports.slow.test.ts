import { execFileSync } from 'node:child_process'
import { strFromU8, unzipSync } from 'fflate'
import { afterAll, describe, expect, test } from 'vitest'
import { lineChart } from '@core/document/charts'
import { arrowDiagram } from '@core/document/diagram'
import { range } from '@core/numeric'
import { buildReport } from '@core/report/buildReport'
import { writeReportTask } from '@core/report/write'
import { dominance } from '../../support/cli'
import { csvOf, normals } from '../../support/data'
import { hasTestFonts, NO_TEST_FONTS, TEST_FONTS } from '../../support/fonts'
import { assetsWith } from '../../support/lettering'
import { hasReaders, NO_READERS, textOfPdf } from '../../support/readers'
import { scratchFolder } from '../../support/scratch'
import { workbenchInThisThread } from '../../support/service'

const scratch = scratchFolder()
afterAll(scratch.remove)

const REMARK = 'Boxes stand for letters'
const run = workbenchInThisThread().workbench.runner()

function reportOf({ note = 'None', label = 'Bonds', node = 'Gold' }) {
  const points = [0, 1].map((x) => [x, x])
  const option = lineChart({ xName: label, yName: 'Return', lines: [{ name: label, points }] })
  const blocks = [
    { type: 'userNote', text: note },
    {
      type: 'charts',
      charts: [
        { title: 'Lines', caption: '', option },
        { title: 'Arrows', caption: '', ...arrowDiagram([node, 'Cash'], [[0, 1]]) },
      ],
    },
  ]
  return buildReport([{ document: { title: 'A test', subtitle: '', blocks } }], { brief: true })
}

const written = (report, format, assets) => run(writeReportTask, { report, format, assets, sources: [] })

async function textOf(report, format, assets) {
  const bytes = await written(report, format, assets)
  if (format === 'pdf') return textOfPdf(scratch.write('report.pdf', bytes))
  const parts = unzipSync(bytes, { filter: ({ name }) => name.endsWith('.xml') })
  return Object.values(parts)
    .map((part) => strFromU8(part))
    .join('')
}

/** The words of each line from left to right, and each word's letters as they are read. */
function linesOfPdf(path) {
  const page = execFileSync('pdftotext', ['-bbox', path, '-'], { encoding: 'utf8' })
  const lines = new Map()
  for (const [, left, top, word] of page.matchAll(/xMin="([\d.]+)" yMin="([\d.]+)"[^>]*>([^<]+)/g)) {
    const text = /[א-ת]/.test(word) ? [...word].reverse().join('') : word
    const line = Math.round(Number(top))
    lines.set(line, [...(lines.get(line) ?? []), { left: Number(left), text }])
  }
  return [...lines.values()].map((line) =>
    line.sort((one, other) => one.left - other.left).map(({ text }) => text),
  )
}

const skipped = !hasTestFonts ? NO_TEST_FONTS : !hasReaders ? NO_READERS : ''

describe.skipIf(skipped)(`reports with other scripts${skipped && `. ${skipped}`}`, () => {
  test('the command line sets long, wide names from the system’s fonts, and the briefing fits its page', () => {
    const names = [
      '華夏上證科創板五十成份交易型開放式指數證券投資基金聯接基金',
      '三菱ＵＦＪ国際全世界株式インデックス（オール・カントリー）',
      '미래에셋 글로벌 그레이트 컨슈머 증권 자투자신탁',
      'הראל מחקה S&P 500 מנוטרלת',
    ]
    const columns = names.map((name, index) => [name, normals(index, 120, 0.4 * index, 3)])
    scratch.write('funds.csv', csvOf(Object.fromEntries(columns)))
    const analyses = [{ kind: 'dominance', series: names, note: '市場の変動。'.repeat(40) }]
    const study = scratch.write('study.json', JSON.stringify({ data: [{ file: 'funds.csv' }], analyses }))
    const pdf = scratch.path('briefing.pdf')
    expect(dominance('run', study, '--brief', '--out', pdf).status).toBe(0)

    const text = textOfPdf(pdf)
    expect(text).toContain('1 of 1')
    for (const name of names.slice(0, 3)) expect(text).toContain(name.slice(0, 12))
    expect(text).not.toMatch(new RegExp(`▯|${REMARK}`))
    expect(linesOfPdf(pdf).map((words) => words.join(' '))).toContainEqual(
      expect.stringMatching(/^מנוטרלת S&amp;P 500 מחקה הראל \S+%/),
    )
    const fonts = execFileSync('pdffonts', [pdf], { encoding: 'utf8' }).trim().split('\n').slice(2)
    expect(fonts.filter((font) => !font.includes('DejaVu'))).not.toEqual([])
    for (const font of fonts) expect(font).toMatch(/yes +yes +yes/)
  })

  test('a right-to-left note runs from the first line down, and each line from the right', async () => {
    const letter = (index) => String.fromCharCode(0x5d0 + index)
    const words = range(60).map((at) => `של${letter(at % 10)}${letter(Math.floor(at / 10))}`)
    const note = `${words.slice(0, 50).join(' ')}\n\n${words.slice(50).join(' ')}`
    const report = reportOf({ note })
    const pdf = scratch.write('note.pdf', await written(report, 'pdf', await assetsWith([], report, [note])))
    const lines = linesOfPdf(pdf).filter(([first]) => words.includes(first))
    expect(lines.length).toBeGreaterThan(2)
    expect(lines.flatMap((line) => line.toReversed())).toEqual(words)
    expect(lines.at(-1)).toHaveLength(10)
  })

  test.each([
    ['a font has the letters', { note: '上证', label: '上证' }, TEST_FONTS, []],
    ['the bundled font has them', { note: 'مؤشر', label: 'תל אביב' }, [], []],
    ['only the text lacks them', { note: '上证' }, [], ['pdf']],
    ['a chart that Excel draws itself lacks them', { label: '上证' }, [], ['pdf', 'docx']],
    ['a diagram lacks them', { node: '上证' }, [], ['pdf', 'docx', 'xlsx']],
  ])('the remark on missing letters, where %s', async (_, words, folders, expected) => {
    const report = reportOf(words)
    const assets = await assetsWith(folders, report)
    const remarked = []
    for (const format of ['pdf', 'docx', 'xlsx'])
      if ((await textOf(report, format, assets)).includes(REMARK)) remarked.push(format)
    expect(remarked).toEqual(expected)
  })

  test.each(['pdf', 'docx'])(
    'a font that fails after its trial gives boxes and the remark: %s',
    async (format) => {
      const report = reportOf({ note: 'On 上证 today', label: '上证' })
      const assets = await assetsWith(TEST_FONTS, report)
      assets.lettering.families[0].regular.bytes.fill(0)
      const text = await textOf(report, format, assets)
      expect(text).toContain(format === 'pdf' ? 'On ▯▯ today' : 'On 上证 today')
      expect(text).toContain(REMARK)
    },
  )
})
