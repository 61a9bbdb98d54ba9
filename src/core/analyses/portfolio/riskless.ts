// What a result says when its portfolio is little more than cash.
import { listOf, quote } from '../../text'
import type { PortfolioResult } from './result'

const namesIn = (assets: readonly string[]): string => listOf(assets.map(quote), 3)

export function risklessWarnings(result: PortfolioResult): string[] {
  const { riskless, objective, minimumMean, profiles } = result
  if (!riskless) return []
  const [verb, it] = riskless.assets.length > 1 ? ['carry', 'them'] : ['carries', 'it']
  const fact = `The mix is nearly all ${namesIn(riskless.assets)}, which ${verb} almost no risk.`
  if (riskless.isForced) return [`${fact} The limits on the weights require that.`]
  const [best] = profiles.assets.toSorted((one, other) => other.mean - one.mean)
  if (riskless.assets.includes(best.name))
    return [`${fact} No riskier asset had a higher mean on these rows. Leave ${it} out to mix the others.`]
  if (objective === 'dominate') {
    return [
      `${fact} With more risk, its worst periods would compare less well with those of the benchmark. Choose a bolder benchmark, or leave ${it} out.`,
    ]
  }
  const asked = minimumMean === undefined ? 'whatever the return' : 'at a low return'
  return [
    `${fact} That is because the aim asks for the least risk, ${asked}. Ask for a higher mean return, or leave ${it} out.`,
  ]
}
