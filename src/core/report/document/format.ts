import { formatPercent } from '../../text'
import type { NumberFormat, TableCell } from './model'

const formatter = (options: Intl.NumberFormatOptions) =>
  new Intl.NumberFormat('en-US', { signDisplay: 'negative', ...options })

const FORMATTERS = {
  count: formatter({ maximumFractionDigits: 0 }),
  decimal: formatter({ minimumFractionDigits: 2, maximumFractionDigits: 2 }),
  statistic: formatter({ minimumSignificantDigits: 4, maximumSignificantDigits: 4 }),
  pValue: formatter({ minimumFractionDigits: 4, maximumFractionDigits: 4 }),
  share: formatter({ style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 1 }),
}

// These would round to zero, and are not.
const isTinyP = (value: number): boolean => value > 0 && value < 0.0001
const isTinyShare = (value: number): boolean => value > 1e-9 && value < 0.0005

export function formatNumber(value: number, format: NumberFormat): string {
  if (format === 'pValue' && isTinyP(value)) return '< 0.0001'
  if (format === 'share' && isTinyShare(value)) return '< 0.1%'
  if (format === 'statistic' && value === 0) return '0'
  return FORMATTERS[format].format(value).replace('-', '−')
}

export function formatCell(cell: TableCell): string {
  if (typeof cell === 'string') return cell
  return cell.value === null ? '–' : formatNumber(cell.value, cell.format)
}

/** "p = 0.0190", or "p < 0.0001". */
export const formatP = (pValue: number): string => `p = ${formatNumber(pValue, 'pValue')}`.replace('= <', '<')

export const formatLevel = formatPercent

/** The Excel number format that shows a value as `formatNumber` does. */
export function excelFormatOf(value: number, format: NumberFormat): string {
  if (format === 'pValue') return isTinyP(value) ? '0.0E+00' : '0.0000'
  if (format === 'share') return isTinyShare(value) ? '0.000%' : '0.0%'
  if (format === 'decimal') return '#,##0.00'
  if (format === 'count' || value === 0) return '#,##0'
  const decimals = 3 - Math.floor(Math.log10(Math.abs(value)))
  return decimals > 8 ? '0.000E+00' : decimals > 0 ? `#,##0.${'0'.repeat(decimals)}` : '#,##0'
}
