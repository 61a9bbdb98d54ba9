import type { Timeline } from './calendar'

export const UNITS = [
  'percent',
  'decimal',
  'gross',
  'price',
  'level',
  'basisPoints',
  'logPercent',
  'logDecimal',
  'yearlyPercent',
  'yearlyDecimal',
] as const
export type Unit = (typeof UNITS)[number]

export const UNIT_WORDS: Record<Unit, string> = {
  percent: 'Percent (1.5)',
  decimal: 'Decimal (0.015)',
  gross: 'Gross (1.015)',
  price: 'Price or index',
  level: 'Plain number',
  basisPoints: 'Basis points (150)',
  logPercent: 'Log return, in percent',
  logDecimal: 'Log return, decimal',
  yearlyPercent: 'Yearly rate (4.5)',
  yearlyDecimal: 'Yearly rate (0.045)',
}

export const isYearlyRate = (unit: Unit | null): boolean =>
  unit === 'yearlyPercent' || unit === 'yearlyDecimal'

/** A price or a rate holds at a moment, so a period's return needs the row before. */
export const needsRowBefore = (unit: Unit): boolean => unit === 'price' || isYearlyRate(unit)

/** Prices and returns count as investments. Plain numbers and yearly rates are used only where the user names them. */
export const isInvestment = (unit: Unit | null): boolean => unit !== 'level' && !isYearlyRate(unit)

/** Tells whether each number in this unit is the return of its own period. */
export const isReturn = (unit: Unit): boolean => unit !== 'level' && !needsRowBefore(unit)

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

export const DATE_ORDER_WORDS: Record<DateOrder, string> = {
  dmy: 'day first',
  mdy: 'month first',
  ymd: 'year first',
}

/** A financial year is labelled by the calendar year in which it starts, or by the one in which it ends. */
export const YEAR_LABELS = ['start', 'end'] as const
export type YearLabel = (typeof YEAR_LABELS)[number]

/** The note on a table of financial years starts with these words, by which the import preview recognises it. */
export const FINANCIAL_YEARS = 'Its years are financial years'

export const DECIMAL_MARKS = ['point', 'comma'] as const
export type DecimalMark = (typeof DECIMAL_MARKS)[number]

/** The Windows code pages, by the languages that they serve. */
export const ENCODING_WORDS = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  'windows-932': 'Japanese',
  'windows-936': 'Simplified Chinese',
  'windows-949': 'Korean',
  'windows-950': 'Traditional Chinese',
}
export type Encoding = keyof typeof ENCODING_WORDS
export const ENCODINGS = Object.keys(ENCODING_WORDS) as Encoding[]

export const REPEAT_CHOICES = ['first', 'last'] as const

/** The frequencies to which returns can be compounded, from fine to coarse. */
export const TARGET_FREQUENCIES = ['weekly', 'monthly', 'quarterly', 'annual'] as const
export type TargetFrequency = (typeof TARGET_FREQUENCIES)[number]

export const NO_COLUMN = 'none'

/** Where a table lies, in the rows and letters that Excel shows. */
export interface Placement {
  /** A sheet's name, or that of a file in an archive. */
  sheet?: string
  range?: string
  /** The number of the row of headings, or 0 if the table has none. */
  headerRow?: number
  /** The column of dates is given by its heading, by its letter or as "none". */
  dateColumn?: string
  /** The heading or letter of the column that says which series each row of a long table belongs to. */
  idColumn?: string
}

/** The user's answers to what a file leaves open. */
export interface ReadSettings extends Placement {
  dateOrder?: DateOrder
  yearLabel?: YearLabel
  decimalMark?: DecimalMark
  encoding?: Encoding
  /** Says which row to keep when a period has several. They are ordered by date, and then as in the file. */
  repeatedDates?: (typeof REPEAT_CHOICES)[number]
}

export interface Column {
  name: string
  /** The name that the column's own headings alone give it, if that differs from `name`. A study may use either. */
  alias?: string
  /** The name that an earlier release gave the column, which stored studies still use. */
  formerName?: string
  /** The numbers are as the file stores them, but oldest first, with NaN where one is missing. */
  numbers: Float64Array
  unit: Unit
  /** This is false when another unit is plausible too, so that the user must say which is right. */
  unitIsCertain: boolean
  /** The user chose the unit. */
  unitIsGiven?: boolean
  /** The returns are already in excess of the risk-free rate. */
  excess: boolean
  /** The heading or title speaks of excess returns, and the user has not said whether the column holds them. */
  mayBeExcess?: boolean
  /** The heading names a rate that is usually quoted for a year. */
  mayBeYearly?: boolean
  /** A minus before a price marks the average of bid and ask, as in CRSP's files. */
  minusMarksQuote?: boolean
  /** The heading or the source shows that the column allows for splits and dividends. */
  isAdjusted?: boolean
  /** The currency is known only if the file names it. */
  currency?: string
  /** The column is computed from other columns rather than stored in the file. */
  derived: boolean
  warnings: string[]
}

/** A problem keeps a table from being used until the file is mended or the named setting is given. */
export interface Problem {
  message: string
  setting?: keyof ReadSettings | 'frequency'
}

export interface Table extends Timeline {
  title: string
  placement: Placement
  columns: Column[]
  warnings: string[]
  problems: Problem[]
}

/** A corner of a sheet as it is stored, in which the user can point at the headings and the dates. */
export interface SheetView {
  name?: string
  rowCount: number
  columnCount: number
  encodingIsGuessed: boolean
  letters: string[]
  rows: { number: number; cells: string[] }[]
}

export interface ImportedFile {
  tables: Table[]
  defaultTable: number
  sheets: SheetView[]
  /** Says why no table was found in the file. */
  obstacle?: Problem
}
