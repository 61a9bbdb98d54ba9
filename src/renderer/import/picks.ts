import type { ColumnPreview, Preview } from '@core/data/preview'
import { freeName, quote, withoutExtension } from '@core/text'
import { namesIn, type DataSource } from '../stores/data'
import { inAppWords } from './messages'

/**
 * Picks the columns that the preview suggests, or else every column that has numbers.
 * A name that is already taken gains the file's name.
 */
export function defaultPicks(
  preview: Preview,
  file: string,
  taken: readonly string[],
): Record<string, string> {
  const filled = preview.columns.filter(({ missing }) => missing < preview.facts.rows)
  const picks = preview.suggestedColumns
    ? Object.entries(preview.suggestedColumns)
    : filled.map(({ heading }) => [heading, heading])
  const used = new Set(taken)
  const distinct = (name: string): string =>
    used.has(name) ? freeName(`${name} (${withoutExtension(file)})`, used) : name
  return Object.fromEntries(picks.map(([heading, name]) => [heading, distinct(name)]))
}

/** What the user must settle before the source can be imported. */
export function obstacleIn(source: DataSource, otherNames: readonly string[]): string | undefined {
  const { preview } = source
  const names = namesIn(source)
  if (preview.problems.length > 0) return inAppWords(preview.problems[0].message, source)
  if (names.length === 0) return 'No series is ticked. Tick at least one.'
  if (names.includes('')) return 'A series has no name. Give it one.'
  const taken = new Set(otherNames)
  const repeated = names.find((name) => taken.has(name) || !taken.add(name))
  if (repeated !== undefined) return `Two series are named ${quote(repeated)}. Rename or untick one.`
  const unsettled = unsettledIn(source)
  // Columns with suspicions are skipped here, because the data check names them beside their remedy.
  const question = unsettled.find(({ suspicions }) => suspicions.length === 0)?.problem
  if (question) return inAppWords(question, source)
  return unsettled.length > 0 ? 'Some prices are zero or negative. Settle that below.' : undefined
}

/** The ticked columns that cannot be used as they are read. */
export const unsettledIn = (source: DataSource): ColumnPreview[] =>
  pickedIn(source).filter(({ problem }) => problem !== null)

/** The ticked columns, each with the name of its series. */
export const pickedIn = ({ preview, entry }: DataSource): (ColumnPreview & { name: string })[] =>
  preview.columns.flatMap((column) =>
    Object.hasOwn(entry.columns, column.heading) ? { ...column, name: entry.columns[column.heading] } : [],
  )
