import { InputError } from '../../errors'
import { rebuild } from '../garch'
import type { Setup } from './scenario'

/** Gives the function that turns standard shocks into GARCH(1,1) returns with this long-run mean and deviation. */
export function garchFrom({ reaction: alpha, memory: beta }: Setup) {
  if (alpha + beta >= 1) {
    throw new InputError(
      'GARCH’s alpha and beta (parameters.reaction, parameters.memory) add up to 1 or more, so volatility would grow without end. Lower one of them.',
    )
  }
  return (shocks: Float64Array, mean: number, deviation: number): Float64Array => {
    const firstVariance = deviation ** 2
    const omega = firstVariance * (1 - alpha - beta)
    return rebuild(shocks, { omega, alpha, beta, mean, ar: 0, ma: 0, firstVariance })
  }
}
