import type { Rate } from '@core/analyses/simulation/result'
import { CRITERION_WORDS, type Criterion } from '@core/dominance/criteria'

export const percent = (share: number): string => (100 * share).toFixed(1)

export const withError = ({ rate, standardError }: Rate): string =>
  `${percent(rate)} ± ${percent(standardError)}`

export const nameOf = (criterion: Criterion): string =>
  typeof criterion === 'number' ? `order ${criterion}` : CRITERION_WORDS[criterion].technical.split(' ')[0]

export const markdownRow = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`

export const markdownHead = (columns: readonly string[]): string[] =>
  [columns, columns.map(() => '---')].map(markdownRow)

/** A page marks the place of each table with its name, in a comment on the line before. */
export function withTable(page: string, name: string, lines: readonly string[]): string {
  const place = new RegExp(`<!-- ${name} -->\\n+(\\|.*\\n)*`)
  if (!place.test(page)) throw new Error(`The page has no place for the table ${name}`)
  return page.replace(place, () => `<!-- ${name} -->\n\n${lines.join('\n')}\n\n`)
}
