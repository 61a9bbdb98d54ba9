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

/** Prices and returns. Plain numbers and yearly rates are used only where they are named. */
export const isInvestment = (unit: Unit | null): boolean => unit !== 'level' && !isYearlyRate(unit)

/** Each number is its own period's return. */
export const isReturn = (unit: Unit): boolean => unit !== 'level' && !needsRowBefore(unit)

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const
export type DateOrder = (typeof DATE_ORDERS)[number]

export const DATE_ORDER_WORDS: Record<DateOrder, string> = {
  dmy: 'day first',
  mdy: 'month first',
  ymd: 'year first',
}

/** The year by which a financial year is known: that in which it starts, or that in which it ends. */
export const YEAR_LABELS = ['start', 'end'] as const
export type YearLabel = (typeof YEAR_LABELS)[number]

/** Opens the note on a table of such years. */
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

/** What returns can be compounded to, from fine to coarse. */
export const TARGET_FREQUENCIES = ['weekly', 'monthly', 'quarterly', 'annual'] as const
export type TargetFrequency = (typeof TARGET_FREQUENCIES)[number]

export const NO_COLUMN = 'none'

/** Where a table lies, in the rows and letters that Excel shows. */
export interface Placement {
  /** A sheet's name, or that of a file in an archive. */
  sheet?: string
  range?: string
  /** 0 for none. */
  headerRow?: number
  /** A heading, a letter or "none". */
  dateColumn?: string
  /** Which series a row of a long table belongs to: a heading or a letter. */
  idColumn?: string
}

/** The user's answers to what a file leaves open. */
export interface ReadSettings extends Placement {
  dateOrder?: DateOrder
  yearLabel?: YearLabel
  decimalMark?: DecimalMark
  encoding?: Encoding
  /** Which of the rows for one period to keep: by date, and then in the file's order. */
  repeatedDates?: (typeof REPEAT_CHOICES)[number]
}

export interface Column {
  name: string
  /** What its own headings alone make of the name, where that differs. A study may use either. */
  alias?: string
  /** The name that an earlier release gave it, which stored studies use. */
  formerName?: string
  /** As the file stores them, oldest first, with NaN where one is missing. */
  numbers: Float64Array
  unit: Unit
  /** False when another unit is plausible too, so that the user must say which it is. */
  unitIsCertain: boolean
  /** The user chose the unit. */
  unitIsGiven?: boolean
  /** Already in excess of the risk-free rate. */
  excess: boolean
  /** Its heading or title speaks of excess returns, and the user has not said whether they are. */
  mayBeExcess?: boolean
  /** Its heading names a rate that is usually quoted for a year. */
  mayBeYearly?: boolean
  /** A minus before a price marks the average of bid and ask, as in CRSP's files. */
  minusMarksQuote?: boolean
  /** By its heading or its source, it allows for splits and dividends. */
  isAdjusted?: boolean
  /** Where the file names one. */
  currency?: string
  /** Computed from other columns rather than stored in the file. */
  derived: boolean
  warnings: string[]
}

/** Keeps a table from being used until the file is mended or the named setting is given. */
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
  /** Why there is no table. */
  obstacle?: Problem
}
