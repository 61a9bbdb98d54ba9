import { TIE } from '../../numeric'
import { quote } from '../../text'
import type { PortfolioOptions } from './options'
import type { PortfolioResult } from './result'
import { risklessWarnings } from './riskless'

const FEW_ROWS_PER_ASSET = 10

export function resultWarnings(
  { objective, degree, effort, benchmark }: PortfolioOptions,
  result: PortfolioResult,
): string[] {
  const warnings = risklessWarnings(result)
  const [rows, assets] = [result.observations, result.assets.length]
  // A benchmark that is a mix has its own warning, whether or not it is dominated.
  if (result.dominates === false && typeof benchmark === 'string' && !result.assets.includes(benchmark)) {
    warnings.push(
      `${quote(benchmark)} is not among the assets, so no mix can hold any of it, and that could change the answer. Add it to the assets, unless you mean to do without it.`,
    )
  }
  if (degree !== undefined && objective !== 'lpm')
    warnings.push('Only the objective lpm uses a degree. Remove the setting, or change the objective.')
  if (rows < FEW_ROWS_PER_ASSET * assets) {
    warnings.push(
      `With ${rows} rows for ${assets} assets, the weights follow the chance of this sample closely. Use fewer assets or more rows, or limit the weights.`,
    )
  }
  if (objective === 'lpm' && result.risk < TIE)
    warnings.push(
      'The portfolio never falls short of the target, and many others may do as well. Raise the target to tell them apart.',
    )
  if (!result.certified) {
    warnings.push(
      `The search ended before it could prove this portfolio the best. ${effort === 'thorough' ? 'Use' : 'Raise the effort, use'} fewer assets, or choose degree 1 or 2, which are solved exactly.`,
    )
  }
  return warnings
}
