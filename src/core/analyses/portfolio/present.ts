import {
  cell,
  folded,
  heading,
  type Block,
  type Chart,
  type Document,
  type TableBlock,
} from '../../document/model'
import { pointChart, type PointGroup } from '../../document/pointChart'
import { closingBlocks } from '../common/closing'
import { holdingsInWords, weightsTable } from '../common/holdings'
import { openingBlocks } from '../common/opening'
import { PARTIAL_MOMENT_LABELS, riskFormatOf } from '../common/partialMoments'
import { REFERENCES } from '../common/references'
import { curveCharts } from '../common/testCharts'
import { capitalised, formatSetting, returnsTitle, subtitleOf, withUnit } from '../common/wording'
import { FLATTERED, performanceCharts } from '../performance/charts'
import { defaultBandMethod, performanceMethod, performanceTable } from '../performance/table'
import { lackOfFigures } from '../performance/words'
import { methodOf } from './method'
import type { PortfolioResult, ReturnProfile } from './result'
import { portfolioVerdict, riskInWords } from './verdict'

export function presentPortfolio(result: PortfolioResult): Document {
  const { name, objective, benchmark = '', curves, distress } = result
  const aim =
    objective === 'dominate' ? `a mix that dominates ${benchmark}` : `the least ${riskInWords(result)}`
  const [both, difference] = curves
    ? curveCharts({ names: [name, benchmark], curves, widest: [] }, { ...result, criterion: 2 })
    : []
  return {
    title: `${name}: ${aim}${distress ? ', in distress' : ''}`,
    subtitle: subtitleOf(result),
    blocks: [
      ...openingBlocks(portfolioVerdict(result), result, lackOfFigures(result)),
      { type: 'offer', label: 'Send to a comparison', offer: { kind: 'comparison' } },
      ...performanceTable(result),
      ...performanceCharts(result, result, FLATTERED),
      heading('The mix'),
      weightsTable(result.weights),
      { type: 'charts', charts: [frontierChart(result), ...(difference ? [difference] : [])] },
      ...thresholdsTable(result),
      ...folded('Returns per period, and of each asset', [
        profilesTable(result),
        ...(both ? [{ type: 'charts' as const, charts: [both] }] : []),
      ]),
      ...closingBlocks(
        result,
        [methodOf(result), ...performanceMethod(result), ...defaultBandMethod(result)].join(' '),
        objective === 'lpm' || distress ? [REFERENCES.gonzaloOlmo] : [],
      ),
    ],
  }
}

function frontierChart(result: PortfolioResult): Chart {
  const { degree, frontier, profiles, minimumMean } = result
  const shown = (risk: number): number =>
    degree === undefined ? Math.sqrt(risk) : degree === 0 ? 100 * risk : risk
  const groupOf = (name: string, symbol: PointGroup['symbol'], members: ReturnProfile[]): PointGroup => ({
    name,
    symbol,
    points: members.map((profile) => ({
      name: profile.name,
      at: [
        degree === undefined ? profile.standardDeviation : shown(profile.partialMoments[degree]),
        profile.mean,
      ],
    })),
  })
  const words = riskInWords(result)
  const xName =
    degree === undefined
      ? withUnit('Standard deviation', result)
      : `${capitalised(words)}${degree === 0 ? ' (%)' : ''}`
  const found = degree === 0 ? ' At this measure it joins the best mixes found, which are not proven.' : ''
  return {
    title: 'Mean against risk',
    caption: `Up and to the left is better. The line is the least risk that the limits allow at each mean${minimumMean === undefined ? '' : ', also below the least mean asked for'}.${found}`,
    height: 300,
    option: pointChart({
      xName,
      yName: withUnit('Mean', result),
      line: { name: 'Frontier', points: frontier.map(({ risk, mean }) => [shown(risk), mean]) },
      groups: [
        groupOf('Assets', 'circle', profiles.assets),
        groupOf('This portfolio', 'diamond', [profiles.portfolio]),
        ...(profiles.benchmark ? [groupOf('Benchmark', 'rect', [profiles.benchmark])] : []),
      ],
    }),
  }
}

function profilesTable(result: PortfolioResult): TableBlock {
  const { portfolio, benchmark, assets } = result.profiles
  const rows = [
    portfolio,
    ...(benchmark ? [benchmark] : []),
    ...assets.filter(({ name }) => name !== benchmark?.name),
  ]
  return {
    type: 'table',
    title: returnsTitle(result),
    columns: ['Series', 'Mean', 'Standard deviation', 'Worst', ...PARTIAL_MOMENT_LABELS],
    rows: rows.map(({ name, mean, standardDeviation, worst, partialMoments }) => [
      name,
      ...[mean, standardDeviation, worst].map((value) => cell(value, 'statistic')),
      ...partialMoments.map((value, degree) => cell(value, riskFormatOf(degree))),
    ]),
    note: `The last three are the lower partial moments of degree 0, 1 and 2, at a target of ${formatSetting(result.target, result)}.`,
  }
}

function thresholdsTable(result: PortfolioResult): Block[] {
  const { distress, objective, degree } = result
  if (!distress || distress.thresholds.length < 2) return []
  const isDominating = objective === 'dominate'
  const rows = [...distress.thresholds]
    .sort((one, other) => one.threshold - other.threshold)
    .map(({ threshold, observations, mean, risk, dominates, certified, weights }) => [
      formatSetting(threshold, result),
      cell(observations, 'count'),
      cell(mean, 'statistic'),
      ...(isDominating ? [] : [cell(risk, riskFormatOf(degree))]),
      (dominates ?? certified) ? 'Yes' : 'No',
      holdingsInWords(weights, Infinity),
    ])
  const columns = [
    'Threshold',
    'Rows',
    'Mean',
    ...(isDominating ? ['Dominates'] : ['Risk', 'Proven']),
    'Weights',
  ]
  return [{ type: 'table', title: 'The portfolio at each threshold', columns, rows }]
}
