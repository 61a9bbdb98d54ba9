import { TIE } from '../../numeric'
import type { PortfolioOptions } from './options'
import type { BuiltPortfolio } from './result'

const FEW_ROWS_PER_ASSET = 10

export function resultWarnings(
  { objective, degree, effort }: PortfolioOptions,
  built: BuiltPortfolio,
  rows: number,
): string[] {
  const warnings: string[] = []
  const assets = Object.keys(built.weights).length
  if (degree !== undefined && objective !== 'lpm')
    warnings.push('Only the objective lpm uses a degree. Remove the setting, or change the objective.')
  if (rows < FEW_ROWS_PER_ASSET * assets) {
    warnings.push(
      `With ${rows} rows for ${assets} assets, the weights follow the chance of this sample closely. Use fewer assets or more rows, or limit the weights.`,
    )
  }
  if (objective === 'lpm' && built.risk < TIE)
    warnings.push(
      'The portfolio never falls short of the target, and many others may do as well. Raise the target to tell them apart.',
    )
  if (!built.certified) {
    warnings.push(
      `The search ended before it could prove this portfolio the best. ${effort === 'thorough' ? 'Use' : 'Raise the effort, use'} fewer assets, or choose degree 1 or 2, which are solved exactly.`,
    )
  }
  return warnings
}
