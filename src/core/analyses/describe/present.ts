import { cell, folded, heading, type Block, type Document, type TableBlock } from '../../document/model'
import { orderBy } from '../../document/shorten'
import { listOf } from '../../text'
import { closingBlocks } from '../common/closing'
import { openingBlocks } from '../common/opening'
import { REFERENCES } from '../common/references'
import { returnsTitle, subtitleOf } from '../common/wording'
import { performanceCharts } from '../performance/charts'
import { defaultBandMethod, performanceMethod, performanceTable } from '../performance/table'
import { lackOfFigures } from '../performance/words'
import { chartsOfMany, frontierCharts } from './charts'
import { dependenceText } from './dependenceText'
import type { DescribeResult } from './result'
import { describeVerdict } from './verdict'

const MOST_IN_TITLE = 4
const TWO_OF_MANY = 'These two were worth most, and it does not allow for picking them so.'

export function presentDescription(result: DescribeResult): Document {
  const { series } = result
  const [{ ljungBox, archLm }] = series
  const method = `The standard deviation has the divisor T − 1, and skewness and kurtosis use moments with the divisor T. Ljung–Box has ${ljungBox.lags} lags and ARCH-LM ${archLm.lags}; all p-values are from the chi-square distribution, which is rough for short samples. The reading is at the 5% level${series.length > 1 ? ', with each test Holm-adjusted across the series' : ''}.`
  const names = series.map(({ name }) => name)
  const isMany = series.length > 2
  const ofBest = performanceCharts(result, result, isMany ? TWO_OF_MANY : undefined)
  const frontier = frontierCharts(result)
  const frontierBlocks: Block[] = frontier.length > 0 ? [{ type: 'charts', charts: frontier }] : []
  return {
    title: `The returns of ${names.length > MOST_IN_TITLE ? `${names.length} series` : listOf(names)}`,
    subtitle: subtitleOf(result),
    ...(isMany && { briefingCharts: chartsOfMany(result, ofBest) }),
    blocks: [
      ...openingBlocks(describeVerdict(result), result, lackOfFigures(result)),
      ...performanceTable(result),
      ...ofBest,
      heading('Risk and shape'),
      ...frontierBlocks,
      momentsTable(result),
      heading('Dependence over time'),
      { type: 'paragraph', text: dependenceText(result) },
      ...folded('The tests behind that', [diagnosticsTable(result)]),
      ...closingBlocks(
        result,
        [...performanceMethod(result), ...defaultBandMethod(result), method].join(' '),
        [REFERENCES.politisWhite, ...(series.length > 1 ? [REFERENCES.holm] : [])],
      ),
    ],
  }
}

function momentsTable({ series, scale, performance }: DescribeResult): TableBlock {
  return {
    type: 'table',
    title: returnsTitle({ scale }),
    isKey: !performance,
    columns: ['Series', 'Mean', 'Standard deviation', 'Minimum', 'Maximum', 'Skewness', 'Excess kurtosis'],
    rows: series.map((one) => [
      one.name,
      ...[one.mean, one.standardDeviation, one.minimum, one.maximum].map((value) => cell(value, 'statistic')),
      ...[one.skewness, one.excessKurtosis].map((value) => cell(value, 'decimal')),
    ]),
    importance: { order: orderBy(series, ({ mean }) => -mean), words: 'those with the highest means' },
    note: 'Negative skewness means a longer tail of losses. Positive excess kurtosis means fatter tails than a normal distribution has.',
  }
}

function diagnosticsTable({ series }: DescribeResult): TableBlock {
  return {
    type: 'table',
    title: 'Diagnostics',
    columns: [
      'Series',
      'Jarque–Bera',
      'p',
      'Lag-1 correlation',
      'Ljung–Box',
      'p',
      'ARCH-LM',
      'p',
      'Block: stationary',
      'Block: fixed',
    ],
    rows: series.map(({ name, jarqueBera, autocorrelation, ljungBox, archLm, blockSize }) => {
      const [normal, uncorrelated, steady] = [jarqueBera, ljungBox, archLm].map(({ statistic, pValue }) => [
        cell(statistic, 'decimal'),
        // The true p-value is never 0, but it can underflow.
        cell(Math.max(pValue, 1e-300), 'pValue'),
      ])
      const blocks = [blockSize.stationary, blockSize.fixed].map((length) => cell(length, 'decimal'))
      return [name, ...normal, cell(autocorrelation, 'decimal'), ...uncorrelated, ...steady, ...blocks]
    }),
    note: 'A small p speaks against a normal distribution (Jarque–Bera), for autocorrelation (Ljung–Box), or for clustered volatility (ARCH-LM). The block lengths follow autocorrelation only; a test’s automatic block size is never below the cube root of the rows.',
  }
}
