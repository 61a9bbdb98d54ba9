// Recognises the factor columns of Kenneth French's data library and of similar files.
import type { Column } from './model/table'

/** R and Stata replace the hyphen of Mkt-RF with a dot or an underscore, or drop it. */
const MARKET_PREMIUM = /^mkt[-_. ]?rf$/i
const FACTOR_NAME = /^(smb|hml|rmw|cma|mom|umd|wml|[sl]t_rev)$/i

/** In Hou, Xue and Zhang's q-factors the market is an excess return too, although its name does not say so. */
const Q_FACTOR_NAME = /^r_(mkt|me|ia|roe|eg)$/i

/**
 * The names that are factors. Outside French's files Mkt-RF must be present, since CMA and MOM are also
 * tickers.
 */
export function factorsAmong(names: readonly string[], isLibraryFile: boolean): string[] {
  const qFactors = names.filter((name) => Q_FACTOR_NAME.test(name))
  if (qFactors.some((name) => !/mkt/i.test(name)) && qFactors.length > 1) return qFactors
  const hasFactors = isLibraryFile || names.some((name) => MARKET_PREMIUM.test(name))
  return hasFactors ? names.filter((name) => MARKET_PREMIUM.test(name) || FACTOR_NAME.test(name)) : []
}

export const columnCalled = (columns: readonly Column[], lowerCaseName: string): Column | undefined =>
  columns.find(({ name }) => name.toLowerCase() === lowerCaseName)

/** Adds the market's own return, Mkt = Mkt-RF + RF, where a table has both in one unit. */
export function withMarket(columns: Column[]): Column[] {
  const [premium, riskFree] = [columnCalled(columns, 'mkt-rf'), columnCalled(columns, 'rf')]
  if (!premium || !riskFree || columnCalled(columns, 'mkt') || premium.unit !== riskFree.unit) return columns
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
