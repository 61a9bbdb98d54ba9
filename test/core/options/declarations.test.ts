import { expect, test } from 'vitest'
import * as z from 'zod'
import { KINDS, schemaOf } from '@core/analyses/registry'
import { dataEntrySchema } from '@core/data/entry'
import { limitsOf } from '@core/options/description'
import { optionsIn, partsOf } from '@core/options/keys'
import { defaultOf, isDeclared, option } from '@core/options/option'
import { ANALYSIS_COLUMNS } from '@core/studyBook/analysisColumns'
import { folded } from '@core/studyBook/cells'
import { DATA_COLUMNS } from '@core/studyBook/dataSheets'
import { columnsFor } from '@core/studyBook/optionColumns'

const SCHEMAS = [['data', dataEntrySchema], ...KINDS.map((kind) => [kind, schemaOf(kind)])]

const undeclaredIn = (schema) =>
  partsOf(schema).flatMap(([key, part]) => (isDeclared(part) ? undeclaredIn(part) : key))

test.each(SCHEMAS)('every key of %s is declared with its words', (name, schema) => {
  expect(undeclaredIn(schema)).toEqual(name === 'data' ? [] : ['kind'])
})

test.each(SCHEMAS)(
  'the defaults and choices that %s declares are values that its schema takes',
  (_, schema) => {
    const refused = optionsIn(schema).flatMap(({ key, schema, default: usual, choices = [] }) =>
      [usual, ...choices.map(({ value }) => value)]
        .filter((value) => value !== undefined && !z.safeParse(schema, value).success)
        .map((value) => `${key}: ${value}`),
    )
    expect(refused).toEqual([])
  },
)

test('a default is read from the schema, or else from the words', () => {
  const words = { label: 'Count', help: 'How many.' }
  expect(defaultOf(option(z.int().default(4), words))).toBe(4)
  expect(defaultOf(option(z.int().optional(), { ...words, default: 5 }))).toBe(5)
  expect(() => defaultOf(option(z.int().optional(), words))).toThrow('no fixed default')
})

test('limits are those of the schema, also inside a list', () => {
  expect(limitsOf(z.number().gt(0).max(0.5).optional())).toEqual({
    isWhole: false,
    least: 0,
    most: 0.5,
    isOpenBelow: true,
  })
  expect(limitsOf(z.array(z.int().min(2)))).toEqual({
    isWhole: true,
    least: 2,
    most: undefined,
    isOpenBelow: false,
  })
  expect(limitsOf(z.string())).toBeUndefined()
})

test('a newly declared option gets a column that reads its cell and explains it', () => {
  const options = optionsIn(
    z.object({
      costs: option(
        z.object({
          rate: option(z.number().default(0.001), { label: 'Cost', help: 'Of a trade.', holds: 'fraction' }),
        }),
        { label: 'Costs', help: 'What trading costs.' },
      ),
      drift: option(z.boolean().optional(), {
        label: 'Let weights drift',
        help: 'No rebalancing.',
        default: true,
      }),
      hold: option(z.int().min(1).max(60).optional(), { label: 'Hold', help: 'Rows.' }),
    }),
  )
  const [rate, drift, hold] = columnsFor(options, () => undefined)
  expect(rate).toMatchObject({ heading: 'Cost', key: 'costs.rate', help: 'Of a trade. By default 0.1%.' })
  expect(rate.read('0.5%')).toBe(0.005)
  expect(drift).toMatchObject({ heading: 'Let weights drift', choices: ['Yes', 'No'] })
  expect(drift.read('no')).toBe(false)
  expect(hold.help).toBe('Rows. From 1 to 60.')
})

test.each([
  [
    'Analyses',
    ANALYSIS_COLUMNS,
    'Question; Title; Series; Benchmark; Assets; Investors; Order; Risk aversion; From; Start; To; End; Risk-free; Risk-free rate; Missing; Level; Resampling; Method; Draws; Block size; Subsample sizes; Sizes; Rule; Recentre; Cautious; Seed; Window; Rolling window; Step; Distress threshold; Threshold; Distress; Distress assets; Reference point; Lowest return; Highest return; Factors; Lags; GARCH; ARMA; Refit; Contact set; Paired; Test; Effort; Name; Aim; Degree; Target; Least mean; Least weight; Min weight; Most weight; Max weight; Limits; Groups; Design; Parameters; Sample sizes; Block sizes; Replications; Approach; Note; Notes; Comment',
  ],
  [
    'Data settings',
    DATA_COLUMNS,
    'Sheet; Unit; Date order; Frequency; Range; Header row; Date column; Id column; Table; Decimal mark; Repeated dates; Year label; Excess returns; Corrections',
  ],
])('each released heading of the sheet %s names exactly one column', (_, columns, released) => {
  const countOf = (text) =>
    columns.filter(({ heading, key, aliases = [] }) =>
      [heading, key, ...aliases].map(folded).includes(folded(text)),
    ).length
  expect(released.split('; ').filter((heading) => countOf(heading) !== 1)).toEqual([])
})

test('a column that several questions share says where their defaults differ', () => {
  const { help } = ANALYSIS_COLUMNS.find(({ heading }) => heading === 'Resampling')
  expect(help).toMatch(
    /^How the rows .* By default “Stationary bootstrap”\. For “Best for at least one”: By default .* subsampling [^:]*$/,
  )
})
