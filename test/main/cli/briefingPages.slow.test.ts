import { afterAll, describe, expect, test } from 'vitest'
import { dominance } from '../../support/cli'
import { converted, hasReaders, NO_READERS, textOfPdf } from '../../support/readers'
import { scratchFolder } from '../../support/scratch'
import { hasShared, NO_SHARED, shared } from '../../support/shared'

const scratch = scratchFolder()
afterAll(scratch.remove)

const data = [
  { file: shared('data/analyst/course_multi_asset_etf_data.xlsx') },
  { file: shared('data/analyst/edhec-hedgefundindices.csv'), values: 'percent' },
  { file: shared('data/french/49_Industry_Portfolios.csv') },
]
const benchmark = { name: '60/40', weights: { SPY: 0.6, IEF: 0.4 } }
const assets = ['SPY', 'IEF', 'HYG', 'DBC']
const resampling = { draws: 199 }

/** Each analysis, with the number of pages that its briefing has. */
const PAGES = [
  [1, { kind: 'dominance', series: ['SPY', benchmark], resampling }],
  [1, { kind: 'dominance', series: ['SPY', benchmark], distress: { threshold: 0 }, resampling }],
  [1, { kind: 'dominance', series: ['SPY', 'IEF'], rolling: { window: 60, step: 12 }, resampling }],
  [1, { kind: 'dominance', series: { source: 1 }, resampling }],
  [2, { kind: 'dominance', series: { source: 2 }, from: '2010', resampling }],
  [1, { kind: 'describe', series: { source: 1 } }],
  [1, { kind: 'efficiency', benchmark, assets, resampling }],
  [1, { kind: 'admissibility', benchmark: 'HYG', assets, resampling }],
  [1, { kind: 'spanning', assets: ['SPY', 'IEF'], added: ['DBC'] }],
  [1, { kind: 'spanning', assets: ['EFA', 'BWX'], added: ['DBC', 'SPY', 'TIP'] }],
  [1, { kind: 'portfolio', objective: 'dominate', benchmark: 'HYG', assets }],
  [1, { kind: 'simulation', design: 'twins', sampleSizes: [50, 100], replications: 20, resampling }],
]

const skipped = hasShared ? (hasReaders ? '' : NO_READERS) : NO_SHARED

describe.skipIf(skipped)(`briefings on real data. ${skipped}`, () => {
  test('each kind has one page, and many series two, in the PDF and in Word', () => {
    const analyses = PAGES.map(([, analysis]) => analysis)
    const study = scratch.write('study.json', JSON.stringify({ data, analyses }))
    const [pdf, word] = ['pdf', 'docx'].map((format) => scratch.path(`briefing.${format}`))
    expect(dominance('run', study, '--brief', '--out', pdf, '--out', word).status).toBe(0)
    for (const path of [pdf, converted(word, 'pdf')]) {
      const pages = textOfPdf(path).split('\f').slice(0, -1)
      const starts = PAGES.map((_, at) =>
        pages.findLastIndex((page) => page.trim().startsWith(`${at + 1}. `)),
      )
      const ends = [...starts.slice(1), pages.length]
      expect(
        ends.map((end, at) => end - starts[at]),
        path,
      ).toEqual(PAGES.map(([count]) => count))
      for (const end of ends) expect(pages[end - 1]).toMatch(/Data: [^]*Method:/)
    }
  })
})
