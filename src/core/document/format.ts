import { formatPercent } from '../text'
import type { NumberCell, NumberFormat, TableCell } from './model'

const formatter = (options: Intl.NumberFormatOptions) =>
  new Intl.NumberFormat('en-US', { signDisplay: 'negative', ...options })

const FORMATTERS = {
  count: formatter({ maximumFractionDigits: 0 }),
  decimal: formatter({ minimumFractionDigits: 2, maximumFractionDigits: 2 }),
  statistic: formatter({ minimumSignificantDigits: 4, maximumSignificantDigits: 4 }),
  pValue: formatter({ minimumFractionDigits: 4, maximumFractionDigits: 4 }),
  share: formatter({ style: 'percent', minimumFractionDigits: 1, maximumFractionDigits: 1 }),
  fineShare: formatter({ style: 'percent', minimumFractionDigits: 2, maximumFractionDigits: 2 }),
}

/** An integral distance at a high order is in a high power of the returns, and can be of any size. */
const SCIENTIFIC = formatter({
  notation: 'scientific',
  minimumSignificantDigits: 4,
  maximumSignificantDigits: 4,
})
const isExtreme = (value: number): boolean => Math.abs(value) >= 1e12 || Math.abs(value) < 1e-8

const SMALLEST_P = 0.0001

// These values are not zero, but would be rounded to it.
const isTinyP = (value: number): boolean => value < SMALLEST_P
const isTinyShare = (value: number): boolean => value > 1e-9 && value < 0.0005

/** Writes a tiny p-value as "< bound". For an estimate of 0, the bound is the resampling resolution, rounded up. */
const upperBoundOfP = (value: number, resolution = 0): string =>
  `< ${Math.max(1, Math.ceil((value === 0 ? resolution : 0) / SMALLEST_P)) / (1 / SMALLEST_P)}`

export function formatNumber(value: number, format: NumberFormat, resolution?: number): string {
  if (format === 'pValue' && isTinyP(value)) return upperBoundOfP(value, resolution)
  if (format === 'share' && isTinyShare(value)) return '< 0.1%'
  if (format === 'statistic' && value === 0) return '0'
  const writer = format === 'statistic' && isExtreme(value) ? SCIENTIFIC : FORMATTERS[format]
  return writer.format(value).replaceAll('-', '−')
}

export function formatCell(cell: TableCell): string {
  if (typeof cell === 'string') return cell
  return cell.value === null ? '–' : formatNumber(cell.value, cell.format, cell.resolution)
}

/** "p = 0.0190", or "p < 0.0001". */
export const formatP = (pValue: number, resolution?: number): string =>
  `p = ${formatNumber(pValue, 'pValue', resolution)}`.replace('= <', '<')

export const formatLevel = formatPercent

/** The Excel number format that shows a value as `formatNumber` does. */
export function excelFormatOf({ value, format, resolution }: NumberCell & { value: number }): string {
  // Avoids "-0.00": a format's second part applies to negative numbers, and prints no sign of its own.
  const unsignedBelow = (limit: number, code: string): string =>
    value < 0 && value > -limit ? `${code};${code}` : code
  if (format === 'pValue' && value === 0) return upperBoundOfP(value, resolution).replace(/./g, '\\$&')
  if (format === 'pValue') return isTinyP(value) ? '0.0E+00' : '0.0000'
  if (format === 'share') return isTinyShare(value) ? '0.000%' : unsignedBelow(0.0005, '0.0%')
  if (format === 'fineShare') return unsignedBelow(0.00005, '0.00%')
  if (format === 'decimal') return unsignedBelow(0.005, '#,##0.00')
  if (format === 'count' || value === 0) return '#,##0'
  const decimals = 3 - Math.floor(Math.log10(Math.abs(value)))
  return decimals > 8 || isExtreme(value)
    ? '0.000E+00'
    : decimals > 0
      ? `#,##0.${'0'.repeat(decimals)}`
      : '#,##0'
}
