import type { AnalysisInput, AnalysisResult } from '../analyses/registry'
import type { Source } from '../data/source'
import type { Document } from '../document/model'
import type { Letterhead } from '../document/options'
import { explainFailure, InputError, type Failure } from '../errors'
import { baseNameOf, listOf } from '../text'
import { splitForBriefing, summaryEntry } from './briefing'
import { footnoteOf } from './footnote'
import { logoFrom } from './logo'
import type { Report } from './model'
import { dataAppendix } from './provenance'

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
  const isSeveral = analyses.length > 1
  const parts = analyses.map(({ document, result }, index) => {
    const title = isSeveral ? `${index + 1}. ${document.title}` : document.title
    const { briefing, appendix, pages } = splitForBriefing(document)
    return {
      briefing: {
        title,
        subtitle: document.subtitle,
        blocks: briefing,
        pages,
        footnote: footnoteOf(result, sources),
      },
      appendix: {
        title: `Appendix${isSeveral ? ` ${index + 1}` : ''}: ${document.title}`,
        subtitle: '',
        blocks: appendix,
      },
    }
  })
  const briefings = parts.map(({ briefing }) => briefing)
  const files = [...new Set(sources.map(({ file }) => baseNameOf(file)))]
  const subject = files.length > 0 ? listOf(files, 3) : unread.length > 0 ? 'stored results' : 'simulated'
  const { title, author, date, logo } = letterhead
  return {
    title: title?.trim() || (brief ? 'Investment briefing' : 'Stochastic dominance report'),
    subtitle: [author?.trim(), date?.trim(), `Data: ${subject}`].filter(Boolean).join(' · '),
    logo: logo ? logoFrom(logo) : undefined,
    summary: isSeveral ? briefings.map(summaryEntry) : [],
    briefings,
    appendices: brief ? [] : parts.map(({ appendix }) => appendix).filter(({ blocks }) => blocks.length > 0),
    data: brief
      ? undefined
      : dataAppendix(
          sources,
          analyses.map(({ result }) => result),
          unread,
        ),
  }
}

/** Keeps an analysis that could not run in its place, so that the report does not silently lack one. */
export function failedDocument(number: number, failure: Failure): Document {
  const sentence = 'This analysis did not run.'
  return {
    title: `Analysis ${number}`,
    subtitle: '',
    blocks: [{ type: 'verdict', tone: 'caution', sentence, detail: explainFailure(failure) }],
  }
}
