import { listOf } from '../../text'
import { limitSentences } from '../common/limits'
import type { PortfolioResult } from './result'
import { settingInWords } from './units'

export function methodOf(result: PortfolioResult): string {
  const { objective, degree, effort, assets, limits, groups, minimumMean, benchmark = '' } = result
  const solvers = [
    `by branch and bound at ${effort} effort, with bounds proven for returns that pass the target by 0.00001`,
    'by a linear program',
    'by quadratic programs',
  ]
  const aim =
    objective === 'dominate'
      ? `has the highest mean among those whose k worst returns add up to at least those of ${benchmark}, for every k. If none does, it comes nearest. It is found by cutting planes`
      : degree === undefined
        ? 'has the least variance (divisor T − 1), found by a quadratic program'
        : `has the least lower partial moment of degree ${degree} at a target of ${settingInWords(result.target, result)}, found ${solvers[degree]}`
  const conditions = [
    ...limits,
    ...(minimumMean === undefined ? [] : [`the mean is at least ${settingInWords(minimumMean, result)}`]),
  ]
  return `The mix of ${listOf(assets, Infinity)} ${aim}. ${limitSentences({ limits: conditions, groups })}`
}
