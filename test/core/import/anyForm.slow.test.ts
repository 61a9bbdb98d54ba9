import fc from 'fast-check'
import { expect, test } from 'vitest'
import { inspect } from '@core/data/inspection'
import { previewOf } from '@core/data/preview'
import { toSource } from '@core/data/source'
import { settle } from '@core/errors'
import { surveyFile } from '@core/import/readFile'
import { normals, tableOf } from '../../support/data'
import { SEEDED } from '../../support/definitions'
import { datesOf, monthEnd, numbersOf, weekdays } from '../../support/files'
import { forms, givesOnlyMonths, written } from '../../support/writtenForms'

const RUNS = 800
const CALENDARS = {
  monthEnds: Array.from({ length: 40 }, (_, row) => monthEnd(row)),
  monthStarts: Array.from({ length: 40 }, (_, row) => `${monthEnd(row).slice(0, 8)}01`),
  days: weekdays('2021-03-01', '2021-04-23'),
}

function madeUp({ seed, calendar, rows, unit }, form) {
  const dates = CALENDARS[calendar === 'days' && givesOnlyMonths(form) ? 'monthEnds' : calendar].slice(
    0,
    rows,
  )
  const columns = ['Café', 'Fund B', 'C'].map((name, index) => {
    const returns = normals(seed + index, rows, 0, 4).map((value, row) => (row === 0 ? -5 : value))
    const levels = returns.map((_, row) =>
      returns.slice(0, row).reduce((price, change) => price * (1 + change / 100), 1000),
    )
    const numbers = { percent: returns, decimal: returns.map((value) => value / 100), price: levels }[unit]
    const rounded = numbers.map(
      (value) => Number(value.toFixed({ percent: 2, decimal: 4, price: seed % 4 }[unit])) + 0,
    )
    return {
      name,
      unit,
      numbers: rounded.map((value, row) => (index === 1 && row === 2 + (seed % 4) ? NaN : value)),
    }
  })
  return { dates, columns }
}

const tables = fc.record({
  seed: fc.nat(10_000),
  calendar: fc.constantFrom(...Object.keys(CALENDARS)),
  rows: fc.constantFrom(10, 12, 25, 40),
  unit: fc.constantFrom('percent', 'decimal', 'price'),
})

test('one table in any combination of forms gives its numbers back, at once or after a question', async () => {
  const questions = []
  await fc.assert(
    fc.asyncProperty(tables, forms, async (choice, form) => {
      const { dates, columns } = madeUp(choice, form)
      const content = await written({ dates, columns }, form)
      const truth = {
        dateOrder: ['mdy', 'ymd'].includes(form.date) ? form.date : 'dmy',
        decimalMark: form.comma ? 'comma' : 'point',
      }
      const asked = (await tableOf(content)).problems
      for (const { setting, message } of asked) {
        expect(Object.keys(truth), message).toContain(setting)
        expect(message).toContain(setting)
        questions.push(setting)
      }
      const table = await tableOf(
        content,
        Object.fromEntries(asked.map(({ setting }) => [setting, truth[setting]])),
      )
      expect(table.problems).toEqual([])
      expect(numbersOf(table)).toEqual(
        Object.fromEntries(columns.map(({ name, numbers }) => [name, numbers])),
      )
      expect(datesOf(table)).toEqual(dates.map((date) => (givesOnlyMonths(form) ? date.slice(0, 7) : date)))
      for (const { unit, unitIsCertain } of table.columns) if (unitIsCertain) expect(unit).toBe(choice.unit)
    }),
    { ...SEEDED, numRuns: RUNS },
  )
  expect(new Set(questions)).toEqual(new Set(['dateOrder', 'decimalMark']))
  expect(questions.length).toBeLessThan(RUNS / 5)
})

const SCRAPS = [
  '',
  ' ',
  '   ',
  ',',
  ';',
  '\t',
  '\n',
  '\n\n',
  '"',
  '%',
  '-',
  '.',
  '\0',
  'é',
  'Q',
  '1e400',
  '2000',
  '1871.1',
  '99999',
  'Total',
  '\nDate,A\n',
  '#N/A',
  '<table>',
  'sep=;\n',
]
const edits = fc.array(
  fc.tuple(fc.nat(9999), fc.constantFrom(0, 1, 3, 12, 80, 5000), fc.constantFrom(...SCRAPS)),
  { minLength: 1, maxLength: 8 },
)
const settings = fc.record(
  {
    range: fc.constantFrom('A1:B3', 'B:C', '5:9', 'C4:Z', 'Z90:Z99'),
    headerRow: fc.nat(6),
    dateColumn: fc.constantFrom('A', 'B', 'Date', 'none', 'ZZ'),
    idColumn: fc.constantFrom('A', 'C', 'none'),
    dateOrder: fc.constantFrom('dmy', 'mdy', 'ymd'),
    repeatedDates: fc.constantFrom('first', 'last'),
    frequency: fc.constantFrom('weekly', 'monthly', 'quarterly', 'annual'),
  },
  { requiredKeys: [] },
)

test('a damaged file in any form, under any settings, ends in a table or in a clear error', async () => {
  const endings = new Set()
  const asText = forms.map((form) =>
    form.spacer && form.title && form.footer
      ? form
      : { ...form, zipped: false, container: form.container.length > 2 ? 'fixed' : form.container },
  )
  await fc.assert(
    fc.asyncProperty(
      tables,
      asText,
      edits,
      fc.oneof(fc.constant({}), settings),
      async (choice, form, changes, given) => {
        const bytes = changes.reduce(
          (before, [share, cut, scrap]) => {
            const at = Math.floor((share / 10_000) * before.length)
            return Buffer.concat([before.subarray(0, at), Buffer.from(scrap), before.subarray(at + cut)])
          },
          Buffer.from(await written(madeUp(choice, form), form)),
        )
        const outcome = await settle(async () => {
          const entry = { file: 'data', ...given }
          const imported = await surveyFile({ name: 'data', bytes, ...given })
          const notes = previewOf(entry, imported).facts.warnings
          return [
            notes,
            toSource(entry, imported, '').series.map(({ warnings }) => warnings),
            inspect(imported).warnings,
          ]
        })
        endings.add(outcome.failure?.kind ?? 'table')
        expect(outcome.failure?.kind, outcome.failure?.message).not.toBe('internal')
        expect(JSON.stringify(outcome)).not.toMatch(/NaN|undefined|Infinity/)
      },
    ),
    { ...SEEDED, numRuns: 2 * RUNS },
  )
  expect([...endings].sort()).toEqual(['input', 'table'])
})
