import { firstPassing } from '../numeric'
import { cleanText, type Cell } from './grid'
import { matchesIn, phrasesOf, wordsOf, type Span, type Word } from './words'

export interface FixedColumn extends Span {
  alignment: 'left' | 'right' | 'none'
}

/** The lines above a run of data, as rows: headings in their columns, and any other line as one cell. */
export function headingsAbove(
  lines: readonly string[],
  columns: readonly FixedColumn[],
  hasDates: boolean,
): Cell[][] {
  const rows = lines.map((line): Cell[] => [/[^\s=_-]/.test(line) ? cleanText(line) : undefined])
  let line = rows.findLastIndex(([text]) => text !== undefined)
  const names = line >= 0 && columns.length > 0 ? namesIn(lines[line], columns, hasDates ? 1 : 0) : undefined
  if (!names) return rows
  rows[line] = names
  const given = names.filter((name) => name !== undefined)
  if (new Set(given).size === given.length) return rows
  // Names that repeat stand under groups, as Low and High do under Small and Big.
  while (--line >= 0) {
    const dashed = matchesIn(lines[line], /--+ ?[^-]+-+/g)
    const groups = dashed.length > 1 ? dashed : phrasesOf(lines[line])
    if (groups.length < 2 || groups[0].start < columns[0].end) break
    rows[line] = groupsOver(columns, groups)
  }
  return rows
}

/** Undefined for a line that leaves a column of values without a name, as a title does. */
function namesIn(line: string, columns: readonly FixedColumn[], unnamed: number): Cell[] | undefined {
  const words = wordsOf(line)
  if (/\p{Ll}{3}[.:]\s*$/u.test(line) && words.length > columns.length) return undefined
  const inOrder = (labels: readonly Word[]): Cell[] | undefined => {
    const spare = columns.length - labels.length
    return spare === 0 || spare === unnamed
      ? [...Array<Cell>(spare), ...labels.map(({ text }) => cleanText(text))]
      : undefined
  }
  const phrases = phrasesOf(line)
  const isAligned = columns.every(({ alignment }) => alignment !== 'none')
  if (!isAligned || (words.length === columns.length && phrases.length === 1))
    return inOrder(words) ?? inOrder(phrases)

  const placed = columns.map((): string[] => [])
  for (const word of words) placed[columnAt(columns, (word.start + word.end) / 2)].push(word.text)
  const names = placed.map((parts) => cleanText(parts.join(' ')))
  const isTitle = words[words.length - 1].end > columns[columns.length - 1].end + 12 && phrases.length === 1
  if (!isTitle && names.slice(unnamed).every((name) => name !== undefined)) return names
  return inOrder(phrases) ?? inOrder(words)
}

/** The space between two columns belongs to the one that is aligned away from it. */
function columnAt(columns: readonly FixedColumn[], position: number): number {
  const reach = (index: number): number => {
    const next = columns[index + 1]
    return next.alignment === 'left' ? next.start : columns[index].end + 0.5
  }
  return firstPassing(columns.length - 1, (index) => position < reach(index))
}

/** A label is put over its middle column, or over the first that its dashes reach. */
function groupsOver(columns: readonly FixedColumn[], groups: readonly Word[]): Cell[] {
  const cells: Cell[] = columns.map(() => undefined)
  for (const { text, start, end } of groups) {
    const column = columnAt(columns, text.startsWith('-') ? start + 1 : (start + end) / 2)
    cells[column] = cleanText(text.replace(/^-+|-+$/g, ''))
  }
  return cells
}
