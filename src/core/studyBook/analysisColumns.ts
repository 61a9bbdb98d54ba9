import { schemaOf, type Kind } from '../analyses/registry'
import type { SeriesChoice } from '../data/options'
import { optionsIn, type KeyedOption } from '../options/keys'
import { namedNumbersIn, numberIn, numbersIn, textIn, type Filled, type Words } from './cells'
import { columnsFor, type CellForm } from './optionColumns'
import type { SeriesReader } from './seriesText'
import { choosing, type SettingColumn } from './settingRows'

export interface RowContext {
  series: SeriesReader
  riskFree?: string
  /** The row's assets, once they have been read. */
  assets?: readonly SeriesChoice[]
}

export type AnalysisColumn = SettingColumn<RowContext>

const QUESTIONS: Record<Kind, string[]> = {
  dominance: ['Which is better', 'Which of these is better'],
  efficiency: ['Best for every investor', 'Is this portfolio best for every investor'],
  admissibility: ['Best for at least one', 'Is it best for at least one'],
  spanning: ['Would adding these help'],
  portfolio: ['Build a portfolio', 'Build a better portfolio'],
  simulation: ['How reliable is the test', 'How reliable is this test'],
  describe: ['Describe', 'What are these returns like'],
}

/** This question is no kind of its own, but a portfolio with a backtest. */
export const BACKTEST = 'backtest'

const questionWords: Words<string> = Object.entries(QUESTIONS).flatMap(([kind, words]): Words<string> => [
  [kind, ...words],
  ...(kind === 'portfolio' ? [[BACKTEST, 'Would it have worked'] as const] : []),
])

const oneOrMore = (cell: Filled) => (numbersIn(cell).length === 1 ? numbersIn(cell)[0] : numbersIn(cell))

const SERIES_FORMS: Partial<Record<string, CellForm<RowContext>>> = {
  series: {
    read: (cell, { series }) => series.series(cell),
    help: 'Name a series or a mix, or write a mix out like Tilt = 60% Value + 40% Growth.',
  },
  seriesList: {
    read: (cell, { series, riskFree }) => series.list(cell, [riskFree]),
    help: 'Put semicolons between series. A sheet’s name stands for all its series.',
  },
}

const FORMS_BY_KEY: Partial<Record<string, CellForm<RowContext>>> = {
  riskFree: { read: (cell, { series }) => series.name(cell) },
  'residuals.factors': { read: (cell, { series, riskFree }) => series.list(cell, [riskFree], true) },
  added: {
    read: (cell, { series, riskFree, assets = [] }) =>
      series.list(cell, [riskFree, ...assets.filter((asset) => typeof asset === 'string')]),
    help: 'Put semicolons between series. A sheet’s name stands for all its series that are not under Assets.',
  },
  'distress.threshold': { read: oneOrMore },
  constraints: {
    read: (cell, { series }) => series.limits(cell),
    help: 'Write them like Value + Growth <= 60%; Property >= 5%.',
  },
  groups: {
    read: (cell, { series }) => series.groups(cell),
    help: 'Write them like Value; Growth | Defensive; Property.',
  },
  parameters: { read: namedNumbersIn, help: 'Write them like shift = 0.8; correlation = 0.5.' },
  degree: { read: numberIn },
  name: { read: textIn, help: 'In a row that builds no portfolio it serves as the title.' },
}

const OPTIONS = Object.entries(QUESTIONS).flatMap(([kind, [question]]) =>
  optionsIn(schemaOf(kind as Kind)).map((option) => ({ ...option, question })),
)
const namesTheSeries = ({ key, holds }: KeyedOption): boolean =>
  holds !== undefined && holds in SERIES_FORMS && !key.includes('.') && key !== 'holdings'

/** The columns are in the order of the help sheet, which starts with those that a row needs. */
export const ANALYSIS_COLUMNS: AnalysisColumn[] = [
  { heading: 'Question', key: 'kind', ...choosing(questionWords), help: 'What to ask. Every row needs it.' },
  ...columnsFor(
    [...OPTIONS.filter(namesTheSeries), ...OPTIONS.filter((option) => !namesTheSeries(option))],
    ({ key, holds = '' }) => FORMS_BY_KEY[key] ?? SERIES_FORMS[holds],
  ),
]
