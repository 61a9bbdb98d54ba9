import { cell, folded, type Block, type TableBlock, type TableCell } from '../../../document/model'
import { GARCH_PARAMETERS, type GarchParameter } from '../../../models/garch'
import type { Estimate } from '../../../models/leastSquares'
import type { DominanceResult, ResidualSummary } from '../result'

const GARCH_WORDS: Record<GarchParameter, string> = {
  omega: 'Base variance (ω)',
  alpha: 'Last shock (α)',
  beta: 'Last variance (β)',
  mean: 'Mean (μ)',
  ar: 'Autoregressive (φ)',
  ma: 'Moving average (θ)',
}
const COLUMNS = ['Series', 'Term', 'Estimate', 'Standard error']

const rowOf = (series: string, term: string, { value, standardError }: Estimate): TableCell[] => [
  series,
  term,
  cell(value, 'statistic'),
  cell(standardError, 'statistic'),
]

export function modelBlocks({ residuals }: DominanceResult): Block[] {
  if (!residuals) return []
  const tables = [regressionTable(residuals), garchTable(residuals)].filter(({ rows }) => rows.length > 0)
  return folded('Fitted models', tables)
}

function regressionTable({ models }: ResidualSummary): TableBlock {
  return {
    type: 'table',
    title: 'Regressions',
    columns: COLUMNS,
    rows: models.flatMap(({ name, regression }) =>
      regression
        ? [
            rowOf(name, 'Intercept (alpha)', regression.intercept),
            ...regression.slopes.map((slope) => rowOf(name, slope.name, slope)),
            rowOf(name, 'R²', { value: regression.rSquared, standardError: null }),
          ]
        : [],
    ),
    note: 'The intercept stays in the residuals. The standard errors allow for changing volatility, but not for autocorrelation.',
  }
}

function garchTable({ models, arma }: ResidualSummary): TableBlock {
  return {
    type: 'table',
    title: arma ? 'ARMA(1,1)-GARCH(1,1)' : 'GARCH(1,1)',
    columns: COLUMNS,
    rows: models.flatMap(({ name, garch }) =>
      GARCH_PARAMETERS.flatMap((term) =>
        garch?.[term] ? [rowOf(name, GARCH_WORDS[term], garch[term])] : [],
      ),
    ),
    note: 'Variance = ω + α × last squared error + β × last variance. The standard errors allow for fat tails; a term at its limit has none.',
  }
}
