// The keys of a data entry: which file to read, and how.
import * as z from 'zod'
import { parseRange } from '../import/model/address'
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  ENCODING_WORDS,
  ENCODINGS,
  NO_COLUMN,
  REPEAT_CHOICES,
  TARGET_FREQUENCIES,
  UNIT_WORDS,
  UNITS,
  YEAR_LABELS,
  type ReadSettings,
} from '../import/model/table'
import { choicesFrom, option } from '../options/option'
import { byName, settings } from '../schema'
import { correctionSchema } from './corrections/schema'

const name = z.string().min(1)
const unit = z.string().pipe(z.enum(UNITS))

export const sha256Schema = z
  .string()
  .regex(/^[\da-f]{64}$/, 'must be a SHA-256 hash, in 64 small letters and digits.')

const RANGE_FORM = 'must be a range of cells, such as B5:H200, or B5:H for all rows from 5.'

/** A workbook's cell offers the value itself, as a label may hold a comma, which Excel's lists cannot. */
const labelled = <Value extends string>(values: readonly Value[], labels: Record<Value, string>) =>
  choicesFrom(values, (value) => ({ label: labels[value], inCell: [value] }))

/** The keys that change how a file is parsed. */
export const readShape = {
  sheet: option(z.string().optional(), {
    label: 'Sheet',
    help: 'The one sheet to read, or one file of an archive.',
    hint: '',
  }),
  range: option(
    z
      .string()
      .refine((text) => parseRange(text) !== null, RANGE_FORM)
      .optional(),
    {
      label: 'Range',
      help: 'Reads only these cells, such as B5:H200.',
      hint: 'Such as B5:H200.',
      topic: 'data#layouts',
    },
  ),
  headerRow: option(z.int().min(0).optional(), {
    label: 'Header row',
    help: 'The number of the row of headings, or 0 for none.',
    hint: 'Or click its number. 0 is none.',
  }),
  dateColumn: option(name.optional(), {
    label: 'Date column',
    help: `The heading or the letter of the column of dates, or “${NO_COLUMN}”.`,
    hint: `Or click its letter, or type ${NO_COLUMN}.`,
  }),
  idColumn: option(name.optional(), {
    label: 'Column of series names',
    headings: ['Id column'],
    help: 'Where each series has its own rows: the column that says to which series a row belongs.',
    hint: 'If each series has its own rows.',
  }),
  dateOrder: option(z.enum(DATE_ORDERS).optional(), {
    label: 'Date order',
    help: 'How to read dates that are stored as text, such as 01/02/2024.',
    hint: '',
    placeholder: 'Automatic',
    choices: [
      { value: 'dmy', label: 'Day first (31/01)', inCell: ['Day first'] },
      { value: 'mdy', label: 'Month first (01/31)', inCell: ['Month first'] },
      { value: 'ymd', label: 'Year first (24/01/31)', inCell: ['Year first'] },
    ],
  }),
  yearLabel: option(z.enum(YEAR_LABELS).optional(), {
    label: 'A financial year is named by',
    headings: ['Year label'],
    help: 'Whether a financial year is named by the year of its start or of its end.',
    hint: '',
    placeholder: 'Automatic',
    choices: labelled(YEAR_LABELS, { start: 'Year of its start', end: 'Year of its end' }),
  }),
  decimalMark: option(z.enum(DECIMAL_MARKS).optional(), {
    label: 'Decimal mark',
    help: 'How to read numbers that are stored as text, such as 1,234.',
    hint: '',
    placeholder: 'Automatic',
    choices: labelled(DECIMAL_MARKS, { point: 'Point (1.5)', comma: 'Comma (1,5)' }),
  }),
  encoding: option(z.enum(ENCODINGS).optional(), {
    label: 'Alphabet of the names',
    headings: null,
    help: 'The code page of a text file that is not Unicode.',
    hint: '',
    placeholder: 'Automatic',
    choices: labelled(ENCODINGS, ENCODING_WORDS),
  }),
  repeatedDates: option(z.enum(REPEAT_CHOICES).optional(), {
    label: 'Repeated dates',
    help: 'Which row to keep where one period has several.',
    hint: '',
    placeholder: 'Choose…',
    choices: labelled(REPEAT_CHOICES, { first: 'Keep the first row', last: 'Keep the last row' }),
  }),
}

export const readSchema = z.object(readShape)

/** Those of an entry's settings that change how its file is parsed, in one order. */
export const readSettingsOf = (entry: DataEntry): ReadSettings => readSchema.parse(entry)

export const dataEntrySchema = settings({
  file: option(name, { label: 'File', headings: null, help: 'The path of the file, relative to the study.' }),
  sha256: option(sha256Schema.optional(), {
    label: 'Hash',
    headings: null,
    help: 'The file’s SHA-256 hash. With it, a file with any other content is refused.',
  }),
  table: option(z.union([z.int().min(0), z.string()], "must be a table's index or its title.").optional(), {
    label: 'Table',
    help: 'Where several tables are found: the title of one, or a part of the title that fits no other. A study may give its index from 0.',
    hint: '',
  }),
  columns: option(byName(name).optional(), {
    label: 'Name',
    headings: null,
    help: 'Picks columns by their headings and gives each a name, as in { "Adj Close": "MSFT" }.',
    defaultInWords: 'all columns',
  }),
  values: option(z.union([unit, byName(unit)], 'must be a unit, or a unit for each column.').optional(), {
    label: 'Unit',
    help: 'What the numbers are: one unit for all columns, or a unit for each heading.',
    hint: '',
    defaultInWords: 'inferred from the headings and the numbers',
    placeholder: 'As shown below',
    choices: labelled(UNITS, UNIT_WORDS),
    topic: 'data#units',
  }),
  ...readShape,
  frequency: option(z.enum(TARGET_FREQUENCIES).optional(), {
    label: 'Frequency',
    help: 'Compounds the rows to longer periods.',
    hint: '',
    placeholder: 'As in the file',
    choices: choicesFrom(TARGET_FREQUENCIES, (value) => ({ label: `Compound to ${value}`, inCell: [value] })),
    topic: 'data#compounding',
  }),
  excess: option(
    z.union([z.boolean(), byName(z.boolean())], 'must be true or false, or that for each column.').optional(),
    {
      label: 'Excess return',
      headings: ['Excess returns'],
      help: 'Whether the risk-free rate is taken off already: one answer for all columns, or one for each heading.',
    },
  ),
  corrections: option(z.array(correctionSchema).optional(), {
    label: 'Data check',
    headings: ['Corrections'],
    help: 'A list of corrections to the numbers, which are made in their order.',
    topic: 'data#the-data-check',
  }),
})
export type DataEntry = z.output<typeof dataEntrySchema>
