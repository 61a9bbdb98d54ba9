import type { Timeline } from './calendar'

export const UNITS = ['percent', 'decimal', 'gross', 'price', 'level'] as const
export type Unit = (typeof UNITS)[number]

export const UNIT_WORDS: Record<Unit, string> = {
  percent: 'Percent (1.5)',
  decimal: 'Decimal (0.015)',
  gross: 'Gross (1.015)',
  price: 'Price or index',
  level: 'Plain number',
}

export const DATE_ORDERS = ['dmy', 'mdy'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

export const DECIMAL_MARKS = ['point', 'comma'] as const
export type DecimalMark = (typeof DECIMAL_MARKS)[number]

/** The user's answers to what a file leaves open. */
export interface ReadSettings {
  dateOrder?: DateOrder
  decimalMark?: DecimalMark
}

export interface Column {
  name: string
  /** As the file stores them, oldest first, with NaN where one is missing. */
  numbers: Float64Array
  unit: Unit
  /** False when another unit is plausible too, so that the user must say which it is. */
  unitIsCertain: boolean
  /** Already in excess of the risk-free rate. */
  excess: boolean
  /** Computed from other columns rather than stored in the file. */
  derived: boolean
  warnings: string[]
}

/** Bars a table from use until the file is mended or the named setting is given. */
export interface Problem {
  message: string
  setting?: keyof ReadSettings
}

export interface Table extends Timeline {
  title: string
  columns: Column[]
  warnings: string[]
  problems: Problem[]
}

export interface ImportedFile {
  tables: Table[]
  defaultTable: number
}
