import type { AnalysisInput, AnalysisResult } from '../analyses/registry'
import { distinctTitles } from '../analyses/titles'
import type { Source } from '../data/source'
import type { Document } from '../document/model'
import { usualTitle, type Letterhead } from '../document/options'
import { explainFailure, InputError, type Failure } from '../errors'
import { baseNameOf, listOf } from '../text'
import { divide } from './briefing'
import { footnoteOf } from './footnote'
import { logoFrom } from './logo'
import type { Report } from './model'
import { heightOfText, letterheadHeight } from './paged/heights'
import { dataAppendix } from './provenance'
import { summaryOf } from './summary'

/** An analysis on its way into a report. One that failed has no result. */
export interface Reported {
  document: Document
  options?: AnalysisInput
  result?: AnalysisResult
}

export interface ReportSettings {
  sources?: readonly Source[]
  /** The reasons why other files were not read. */
  unread?: string[]
  letterhead?: Letterhead
  brief?: boolean
}

export const isInReport = (options?: AnalysisInput): boolean => options?.inReport !== false

export function buildReport(
  all: readonly Reported[],
  { sources = [], unread = [], letterhead = {}, brief = false }: ReportSettings = {},
): Report {
  const analyses = all.filter(({ options }) => isInReport(options))
  if (analyses.length === 0)
    throw new InputError('The report would be empty. Choose at least one analysis for it (inReport).')
  const head = letterheadOf(letterhead, brief, sources, unread)
  const isSeveral = analyses.length > 1
  const titles = distinctTitles(analyses.map(({ document, options }) => ({ title: document.title, options })))
  const whereAll = `The ${brief ? 'full report' : 'appendix'} has them all.`
  const parts = analyses.map(({ document, result }, index) => {
    const title = `${isSeveral ? `${index + 1}. ` : ''}${titles[index]}`
    const { subtitle, dataTables, bulkTable } = document
    const footnote = result ? footnoteOf(result, sources) : ''
    const taken =
      (isSeveral ? 0 : letterheadHeight(head)) +
      heightOfText('part', title) +
      heightOfText('subtitle', subtitle) +
      heightOfText('small', footnote)
    const { appendix, ...fitted } = divide(document, taken, whereAll)
    const appendixTitle = `Appendix${isSeveral ? ` ${index + 1}` : ''}: ${titles[index]}`
    return {
      whole: { ...document, title },
      briefing: { title, subtitle, footnote, dataTables, ...fitted },
      appendix: { title: appendixTitle, subtitle, blocks: appendix, bulkTable },
    }
  })
  const results = analyses.map(({ result }) => result)
  return {
    ...head,
    summary: isSeveral
      ? summaryOf(
          parts.map(({ whole }) => whole),
          letterheadHeight(head),
        )
      : [],
    briefings: parts.map(({ briefing }) => briefing),
    appendices: brief ? [] : parts.map(({ appendix }) => appendix).filter(({ blocks }) => blocks.length > 0),
    data: brief ? undefined : dataAppendix(sources, results, unread),
  }
}

function letterheadOf(
  { title, author, date, logo }: Letterhead,
  brief: boolean,
  sources: readonly Source[],
  unread: readonly string[],
): Pick<Report, 'title' | 'subtitle' | 'logo'> {
  const files = [...new Set(sources.map(({ file }) => baseNameOf(file)))]
  const subject = files.length > 0 ? listOf(files, 3) : unread.length > 0 ? 'stored results' : 'simulated'
  return {
    title: title?.trim() || usualTitle(brief),
    subtitle: [author?.trim(), date?.trim(), `Data: ${subject}`].filter(Boolean).join(' · '),
    logo: logo ? logoFrom(logo) : undefined,
  }
}

const NOT_ASKED =
  'It is a long one, and has not been run to its end. Open it, press Run, and export the report again.'

/** Keeps an analysis that could not run in its place, so that the report does not silently lack one. */
export function failedDocument(number: number, failure: Failure): Document {
  const sentence = 'This analysis did not run.'
  const detail = failure.kind === 'long' ? NOT_ASKED : explainFailure(failure)
  return {
    title: `Analysis ${number}`,
    subtitle: '',
    blocks: [{ type: 'verdict', tone: 'caution', sentence, detail }],
  }
}
