import type { Kind } from '../analyses/registry'
import { CRITERIA, CRITERION_WORDS } from '../dominance/criteria'
import { APPROACH_WORDS, APPROACHES, DESIGN_WORDS, DESIGNS } from '../models/designs/catalogue'
import { EFFORTS } from '../portfolio/model/effort'
import { METHOD_WORDS, METHODS, RULES } from '../resampling/methods'
import {
  dateIn,
  fractionIn,
  namedNumbersIn,
  numberIn,
  numbersIn,
  textIn,
  YES_OR_NO,
  type Filled,
  type Words,
} from './cells'
import type { SeriesReader } from './seriesText'
import { choosing, type SettingColumn } from './settingRows'

export interface RowContext {
  series: SeriesReader
  riskFree?: string
}

export interface AnalysisColumn extends SettingColumn<RowContext> {
  /** Only tests use it. Other rows may fill it in without harm, so they are not refused for it. */
  isForTests?: boolean
}

const QUESTIONS: Words<Kind> = [
  ['dominance', 'Which is better', 'Which of these is better'],
  ['efficiency', 'Best for every investor', 'Is this portfolio best for every investor'],
  ['admissibility', 'Best for at least one', 'Is it best for at least one'],
  ['portfolio', 'Build a portfolio', 'Build a better portfolio'],
  ['simulation', 'How reliable is the test', 'How reliable is this test'],
  ['describe', 'Describe', 'What are these returns like'],
]
const INVESTORS: Words<unknown> = CRITERIA.map((criterion) => {
  const { label, technical } = CRITERION_WORDS[criterion]
  return [criterion, label, technical]
})
const RESAMPLING: Words<string> = METHODS.map((method) => [method, METHOD_WORDS[method].label])
const MISSING: Words<string> = [
  ['dropRows', 'Drop rows'],
  ['dropSeries', 'Drop series'],
]
const TESTS: Words<string> = [
  ['marginalUtility', 'Marginal utility'],
  ['lintonPostWhang', 'Linton-Post-Whang'],
  ['dominance', 'Which is better'],
  ['headline', 'Headline'],
  ['maximality', 'Maximality'],
  ['efficiency', 'Best for every investor'],
]
const AIMS: Words<string> = [
  ['lpm', 'Least shortfall'],
  ['variance', 'Least variance'],
  ['dominate', 'Dominate the benchmark'],
]

const list = (cell: Filled, { series, riskFree }: RowContext) => series.list(cell, riskFree)
const oneOrMore = (cell: Filled) => (numbersIn(cell).length === 1 ? numbersIn(cell)[0] : numbersIn(cell))
const yesOrNo = choosing(YES_OR_NO)
const isForTests = true

/** One line each, so that it reads as the table that it is. The help sheet is made from it. */
// prettier-ignore
export const ANALYSIS_COLUMNS: AnalysisColumn[] = [
  { heading: 'Question', key: 'kind', ...choosing(QUESTIONS), help: 'What to ask. Every row needs it.' },
  { heading: 'Title', key: 'title', read: textIn, help: 'Your own name for the analysis in the report.' },
  { heading: 'Series', key: 'series', read: list, help: 'What to compare or describe, with semicolons between. A sheet’s name stands for all its series.' },
  { heading: 'Benchmark', key: 'benchmark', read: (cell, { series }) => series.series(cell), help: 'The portfolio to test or to beat: a series, or a mix such as Blend = 60% Value + 40% Growth.' },
  { heading: 'Assets', key: 'assets', read: list, help: 'What may be mixed, written as for Series.' },
  { heading: 'Investors', key: 'criterion', aliases: ['Order'], ...choosing(INVESTORS), help: 'For whom. You may also write 1 to 6, prospect or markowitz. By default all who are risk-averse (2).' },
  { heading: 'Risk aversion', key: 'riskAversion', read: numberIn, help: 'Of the investor for whom worth is given: 1 is bold and 10 cautious. By default 3.' },
  { heading: 'From', key: 'from', aliases: ['Start'], read: dateIn, help: 'The first year, month or day, such as 1963-07.' },
  { heading: 'To', key: 'to', aliases: ['End'], read: dateIn, help: 'The last, which is included.' },
  { heading: 'Risk-free', key: 'riskFree', aliases: ['Risk-free rate'], read: (cell, { series }) => series.name(cell), help: 'A series to subtract from the others.' },
  { heading: 'Missing', key: 'missing', ...choosing(MISSING), help: 'What to drop where values are missing. By default the rows.' },
  { heading: 'Level', key: 'alpha', isForTests, read: fractionIn, help: 'The risk of a false alarm. By default 5%.' },
  { heading: 'Resampling', key: 'resampling.method', aliases: ['Method'], isForTests, ...choosing(RESAMPLING), help: 'By default the stationary bootstrap.' },
  { heading: 'Draws', key: 'resampling.draws', isForTests, read: numberIn, help: 'By default 1000.' },
  { heading: 'Block size', key: 'resampling.blockSize', isForTests, read: numberIn, help: 'Rows kept together. By default it is chosen from the data.' },
  { heading: 'Subsample sizes', key: 'resampling.sizes', aliases: ['Sizes'], isForTests, read: numbersIn, help: 'For subsampling, such as 60; 90; 120.' },
  { heading: 'Rule', key: 'resampling.rule', isForTests, ...choosing(RULES.map((rule) => [rule])), help: 'Across subsample sizes. By default the median.' },
  { heading: 'Recentre', key: 'resampling.recentre', isForTests, ...yesOrNo, help: 'No only reproduces published figures, and gives no valid verdict.' },
  { heading: 'Cautious', key: 'resampling.cautious', isForTests, ...yesOrNo, help: 'No gives the stationary bootstrap as published. By default yes, unless a block size is set.' },
  { heading: 'Seed', key: 'seed', isForTests, read: numberIn, help: 'Fixes the random draws. By default 1.' },
  { heading: 'Window', key: 'rolling.window', aliases: ['Rolling window'], isForTests, read: numberIn, help: 'Repeats the test on every run of this many rows.' },
  { heading: 'Step', key: 'rolling.step', isForTests, read: numberIn, help: 'The rows from one window to the next. By default 1.' },
  { heading: 'Distress threshold', key: 'distress.threshold', aliases: ['Threshold', 'Distress'], read: oneOrMore, help: 'Uses only the periods in which every asset is at or below this return, in percent. Of several, the first decides.' },
  { heading: 'Distress assets', key: 'distress.assets', read: list, help: 'The series that mark distress. By default those under study.' },
  { heading: 'Reference point', key: 'referencePoint', read: numberIn, help: 'Where losses end, in percent, for prospect and Markowitz dominance.' },
  { heading: 'Lowest return', key: 'range.0', read: numberIn, help: 'Judges only on returns from here up, in percent.' },
  { heading: 'Highest return', key: 'range.1', read: numberIn, help: 'Judges only on returns up to here, in percent.' },
  { heading: 'Factors', key: 'residuals.factors', read: (cell, { series, riskFree }) => series.list(cell, riskFree, true), help: 'Compares what is left after a regression on these series.' },
  { heading: 'Lags', key: 'residuals.lags', read: numberIn, help: 'The number of a series’ own past returns in that regression.' },
  { heading: 'GARCH', key: 'residuals.garch', ...yesOrNo, help: 'Compares standardised GARCH residuals.' },
  { heading: 'ARMA', key: 'residuals.arma', ...yesOrNo, help: 'Adds an ARMA mean to GARCH.' },
  { heading: 'Refit', key: 'residuals.refit', ...yesOrNo, help: 'Fits the model again in each draw. By default yes.' },
  { heading: 'Contact set', key: 'contactSet', ...yesOrNo, help: 'Sharpens a comparison’s bootstrap.' },
  { heading: 'Paired', key: 'paired', ...yesOrNo, help: 'No compares independent samples.' },
  { heading: 'Test', key: 'test', ...choosing(TESTS), help: 'For “Best for at least one”. By default marginal utility. A simulation may choose any of them.' },
  { heading: 'Effort', key: 'effort', ...choosing(EFFORTS.map((effort) => [effort])), help: 'How long a search over mixes may work. By default standard.' },
  { heading: 'Name', key: 'name', read: textIn, help: 'Other rows may use a built portfolio as a series by this name. In other rows it serves as the title.' },
  { heading: 'Aim', key: 'objective', ...choosing(AIMS), help: 'Of a built portfolio. By default the least shortfall.' },
  { heading: 'Degree', key: 'degree', read: numberIn, help: 'Of the shortfall: 0 for its chance, 1 for its mean (the default), 2 for its mean square.' },
  { heading: 'Target', key: 'target', read: numberIn, help: 'The return below which there is a shortfall, in percent. By default 0.' },
  { heading: 'Least mean', key: 'minimumMean', read: numberIn, help: 'Of a built portfolio, in percent a period.' },
  { heading: 'Least weight', key: 'bounds.min', aliases: ['Min weight'], read: fractionIn, help: 'Of each asset. By default 0%; less allows short positions.' },
  { heading: 'Most weight', key: 'bounds.max', aliases: ['Max weight'], read: fractionIn, help: 'Of each asset, such as 40%.' },
  { heading: 'Limits', key: 'constraints', read: (cell, { series }) => series.limits(cell), help: 'On some assets, such as Value + Growth <= 60%; Property >= 5%.' },
  { heading: 'Groups', key: 'groups', read: (cell, { series }) => series.groups(cell), help: 'A mix holds assets of one group only, such as Value; Growth | Defensive; Property.' },
  { heading: 'Design', key: 'design', ...choosing(DESIGNS.map((design) => [design, DESIGN_WORDS[design].label])), help: 'The data that a simulation makes. By default two like funds.' },
  { heading: 'Parameters', key: 'parameters', read: namedNumbersIn, help: 'Of the design, such as shift = 0.8; correlation = 0.5.' },
  { heading: 'Sample sizes', key: 'sampleSizes', read: numbersIn, help: 'The rows of the simulated samples, such as 100; 500. By default 500.' },
  { heading: 'Block sizes', key: 'blockSizes', read: numbersIn, help: 'Those that a simulation tries in turn, such as 4; 8; 16.' },
  { heading: 'Replications', key: 'replications', read: numberIn, help: 'The simulated samples of each size. By default 200.' },
  { heading: 'Approach', key: 'approach', ...choosing(APPROACHES.map((approach) => [approach, APPROACH_WORDS[approach].label])), help: 'Of a simulation. By default the whole test in each sample.' },
  { heading: 'Note', key: 'note', aliases: ['Notes', 'Comment'], read: textIn, help: 'Your own words, printed under the verdict.' },
]
