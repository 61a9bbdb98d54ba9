import type { Block } from './blocks'
import { cellText, type Grid } from './grid'
import type { Column, Unit } from './table'

const FACTOR_NAME = /^(mkt-rf|smb|hml|rmw|cma|mom|umd|wml|[sl]t_rev)$/i

/** The prose above the first table, if it marks the grid as a file of Kenneth French's data library. */
export function frenchPreamble({ rows }: Grid, firstDataRow: number): string | undefined {
  const preamble = rows.slice(0, firstDataRow).flat().map(cellText).join(' ')
  return /file was created (by|using)\b.*\bdatabase/i.test(preamble) ? preamble : undefined
}

/** The library has one row of headings, so lines with commas above it are title. Above the first table, they may be preamble. */
export function asFrenchBlock(block: Block, index: number): Block {
  const title = [block.title, ...block.headings.slice(0, -1).flat().map(cellText)].join(' ').trim()
  const isPreamble = index === 0 && (title.length > 80 || /\.( |$)/.test(title))
  return { ...block, headings: block.headings.slice(-1), title: isPreamble ? '' : title }
}

const isFactorTitle = (title: string): boolean => title === '' || /factors/i.test(title)

/** The library gives returns in percent. Its counts, sizes, ratios and breakpoints look much the same. */
export function frenchUnit(preamble: string, title: string, factors: readonly string[]): Unit {
  if (factors.length > 0) return 'percent'
  if (/returns/i.test(title)) return /prior returns/i.test(title) ? 'level' : 'percent'
  const isBreakpoints = /percentile|breakpoints/i.test(preamble) && !/factor|returns/i.test(preamble)
  return isFactorTitle(title) && !isBreakpoints ? 'percent' : 'level'
}

/** Outside the library's own files a factor counts only beside Mkt-RF, since CMA and MOM are tickers too. */
export function factorsAmong(names: readonly string[], isLibraryFile: boolean): string[] {
  const hasFactors = isLibraryFile || names.some((name) => name.toLowerCase() === 'mkt-rf')
  return hasFactors ? names.filter((name) => FACTOR_NAME.test(name)) : []
}

/** Adds the market's own return, Mkt = Mkt-RF + RF, where a table has both in one unit. */
export function withMarket(columns: Column[]): Column[] {
  const find = (wanted: string): Column | undefined =>
    columns.find(({ name }) => name.toLowerCase() === wanted)
  const [premium, riskFree] = [find('mkt-rf'), find('rf')]
  if (!premium || !riskFree || find('mkt') || premium.unit !== riskFree.unit) return columns
  const market: Column = {
    name: 'Mkt',
    numbers: premium.numbers.map((value, row) => value + riskFree.numbers[row]),
    unit: premium.unit,
    unitIsCertain: premium.unitIsCertain && riskFree.unitIsCertain,
    excess: false,
    derived: true,
    warnings: [...premium.warnings, ...riskFree.warnings],
  }
  return [...columns, market]
}
