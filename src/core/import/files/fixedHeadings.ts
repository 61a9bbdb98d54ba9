// Matches the heading lines of a fixed-width file to its columns: by order if there is one name for each
// column, and otherwise by the position of each word in the line.
import { firstPassing } from '../../numeric'
import { cleanText, isFilled, type GridCell } from '../model/grid'
import { matchesIn, phrasesOf, wordsOf, type TextSpan, type Word } from './words'

export interface FixedColumn extends TextSpan {
  alignment: 'left' | 'right' | 'none'
}

/** Turns the lines above the data into rows. Headings are split into columns, and any other line is one cell. */
export function headingsAbove(
  lines: readonly string[],
  columns: readonly FixedColumn[],
  hasDates: boolean,
): GridCell[][] {
  const rows = lines.map((line): GridCell[] => [/[^\s=_-]/.test(line) ? cleanText(line) : undefined])
  let line = rows.findLastIndex(([text]) => text !== undefined)
  const names = line >= 0 && columns.length > 0 ? namesIn(lines[line], columns, hasDates ? 1 : 0) : undefined
  if (!names) return rows
  rows[line] = names
  const given = names.filter((name) => name !== undefined)
  // Repeated names need the group labels above them, as with Low and High under both Small and Big.
  for (let distinct = new Set(given).size; distinct < given.length && --line >= 0;) {
    const groups = groupsIn(lines[line], columns, hasDates ? 1 : 0)
    if (!groups) break
    rows[line] = groups
    distinct *= new Set(groups.filter(isFilled)).size
  }
  return rows
}

const areAligned = (columns: readonly FixedColumn[]): boolean =>
  columns.every(({ alignment }) => alignment !== 'none')

/** Splits a line into column names. Undefined if a column of values gets none, as happens with a title. */
function namesIn(line: string, columns: readonly FixedColumn[], unnamed: number): GridCell[] | undefined {
  const words = wordsOf(line)
  if (/\p{Ll}{3}[.:]\s*$/u.test(line) && words.length > columns.length) return undefined
  const inOrder = (labels: readonly Word[]): GridCell[] | undefined => {
    const spare = columns.length - labels.length
    return spare === 0 || spare === unnamed
      ? [...Array<GridCell>(spare), ...labels.map(({ text }) => cleanText(text))]
      : undefined
  }
  const phrases = phrasesOf(line)
  if (!areAligned(columns) || (words.length === columns.length && phrases.length === 1))
    return inOrder(words) ?? inOrder(phrases)

  // Names wider than their columns do not line up with them, so matching by order is tried first.
  const inPhrases =
    phrases.length === columns.length || phrases[0].start >= columns[0].end ? inOrder(phrases) : undefined
  if (inPhrases) return inPhrases
  const placed = columns.map((): string[] => [])
  for (const word of words) placed[columnAt(columns, (word.start + word.end) / 2)].push(word.text)
  const names = placed.map((parts) => cleanText(parts.join(' ')))
  const isTitle = words[words.length - 1].end > columns[columns.length - 1].end + 12 && phrases.length === 1
  if (!isTitle && names.slice(unnamed).every((name) => name !== undefined)) return names
  return inOrder(phrases) ?? inOrder(words)
}

/** The gap between two columns goes to the right one, unless that one is left-aligned. */
function columnAt(columns: readonly FixedColumn[], position: number): number {
  const reach = (index: number): number => {
    const next = columns[index + 1]
    return next.alignment === 'left' ? next.start : columns[index].end + 0.5
  }
  return firstPassing(columns.length - 1, (index) => position < reach(index))
}

/** Places each group label in its middle column, or in the first one under its dashes. Undefined for a title. */
function groupsIn(line: string, columns: readonly FixedColumn[], unnamed: number): GridCell[] | undefined {
  const cells: GridCell[] = columns.map(() => undefined)
  if (!areAligned(columns)) {
    const words = wordsOf(line)
    const size = (columns.length - unnamed) / words.length
    words.forEach(({ text }, group) => (cells[unnamed + Math.floor(group * size)] = text))
    return words.length > 1 && size > 1 && Number.isInteger(size) ? cells : undefined
  }
  const dashed = matchesIn(line, /--+ ?[^-]+-+/g)
  const groups = dashed.length > 1 ? dashed : phrasesOf(line)
  for (const { text, start, end } of groups) {
    const column = columnAt(columns, text.startsWith('-') ? start + 1 : (start + end) / 2)
    cells[column] = cleanText(text.replace(/^-+|-+$/g, ''))
  }
  return groups.length > 1 && groups[0].start >= columns[0].end ? cells : undefined
}
