import { lineChart, zip, type XY } from '../../document/charts'
import { formatLevel, formatNumber } from '../../document/format'
import { cell, type Chart, type TableCell } from '../../document/model'
import { CRITERION_WORDS } from '../../dominance/criteria'
import { positionOf, type Curves, type GapLocation } from '../../dominance/curves'
import type { Distribution } from '../../resampling/distribution'
import type { Inference } from '../../resampling/inference'
import { LEVELS } from '../../resampling/methods'
import { listOf } from '../../text'
import type { TestResult } from '../analysis'
import { formatThreshold } from './wording'

export const CRITICAL_COLUMNS = LEVELS.map((level) => `Critical ${formatLevel(level)}`)

export const criticalCells = ({ criticalValues }: Inference): TableCell[] =>
  criticalValues.map(({ value }) => cell(value, 'statistic'))

export const ERROR_OF_P_NOTE = 'The error of p is its standard error from the finite number of draws.'

/** The line across a chart of p-values, at or below which a claim is rejected. */
export const levelRule = (alpha: number) => ({ y: alpha, label: `${formatLevel(alpha)} level` })

export interface CurvePair {
  names: [a: string, b: string]
  curves: Curves
  /** Where the gaps under test are widest. */
  widest: GapLocation[]
  /** The name of the x axis, if the curves are not of returns. */
  xName?: string
}

/** Both curves, and their difference. */
export function curveCharts(
  pair: CurvePair,
  result: Pick<TestResult, 'criterion' | 'scale' | 'riskFree'>,
): [both: Chart, difference: Chart] {
  const {
    names: [a, b],
    curves,
    widest,
  } = pair
  const { criterion, scale, riskFree } = result
  const xName =
    pair.xName ?? (scale === 'level' ? 'Value' : riskFree === null ? 'Return (%)' : 'Excess return (%)')
  const { curve } = CRITERION_WORDS[criterion]
  const stepped = criterion === 1
  // Between equal curves the axis would magnify rounding errors into a shape.
  const noise = 1e-13 * Math.max(...curves.a.map(Math.abs))
  const differences = zip(
    curves.thresholds,
    curves.a.map((value, index) => (Math.abs(value - curves.b[index]) > noise ? value - curves.b[index] : 0)),
  )
  const marked = widest.map(({ threshold }) => threshold)
  const quantity = scale === 'level' ? 'value' : 'return'
  const places = listOf([...new Set(marked.map((threshold) => formatThreshold(threshold, result)))])
  const marks =
    marked.length === 0
      ? ''
      : marked.length > 1
        ? ` The gaps are widest at the dots, where the ${quantity} on the bottom axis is ${places}.`
        : ` The gap is widest at the dot, where the ${quantity} on the bottom axis is ${places}.`
  return [
    {
      title: 'The two curves',
      caption: 'Lower is better. A series dominates when its curve is nowhere above the other.',
      option: lineChart({
        xName,
        yName: curve,
        stepped,
        lines: [
          { name: a, points: zip(curves.thresholds, curves.a) },
          { name: b, points: zip(curves.thresholds, curves.b) },
        ],
      }),
    },
    {
      title: 'The difference of the curves',
      caption: `A series’ curve is its ${curve[0].toLowerCase()}${curve.slice(1)}. Above zero, ${a} is worse; below zero, ${b} is.${marks}`,
      option: lineChart({
        xName,
        yName: 'Difference of the curves',
        stepped,
        filled: true,
        lines: [{ name: `${a} less ${b}`, points: differences }],
        dots: widest.map((location) => differences[positionOf(location, curves)]),
      }),
    },
  ]
}

export interface TestedClaim {
  claim: string
  statistic: number
  distribution: Distribution
}

export function histogramChart({ claim, statistic, distribution }: TestedClaim, remark = ''): Chart {
  const { histogram, size } = distribution
  const steps = [...histogram.counts, 0].map((count, bin): XY => [
    (histogram.start ?? 0) + bin * histogram.binWidth,
    count,
  ])
  const counted = size === undefined ? 'Draws' : `Subsamples of ${size} rows`
  return {
    title: `Test of “${claim}”`,
    caption: `What chance alone produces. The line is the sample's statistic, ${formatNumber(statistic, 'statistic')}: the less lies to its right, the stronger the evidence against the claim.${remark}`,
    option: lineChart({
      xName: 'Resampled statistic',
      yName: counted,
      stepped: true,
      filled: true,
      lines: [{ name: counted, points: steps }],
      rules: [{ x: statistic, label: 'Sample' }],
    }),
  }
}

/** Nothing unless several subsample sizes were used. */
export function sizeCharts(claims: readonly TestedClaim[], { alpha }: TestResult): Chart[] {
  const lines = claims.map(({ claim, distribution }) => ({
    name: claim,
    points: (distribution.pValueBySize ?? []).map(({ size, pValue }): XY => [size, pValue]),
  }))
  if (lines[0].points.length < 2) return []
  const rules = [levelRule(alpha)]
  return [
    {
      title: 'P-value by subsample size',
      caption: 'A verdict is firm when its line stays on one side of the level for most sizes.',
      option: lineChart({ xName: 'Subsample size (rows)', yName: 'p-value', dotted: true, lines, rules }),
    },
  ]
}
