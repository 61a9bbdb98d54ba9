// The certainty equivalent under power utility, that is, constant relative risk aversion γ. As a log return per period
// it is
//
//   θ = ln mean((1+R)^(1−γ)) / (1−γ),   or mean ln(1+R) at γ = 1,
//
// and over a year of P periods it is exp(P·θ) − 1. This is the textbook definition: the sure return with the same
// expected utility as the series.
import { extent, mean } from '../numeric'

/** False if any return is −100% or less, which has no logarithm. */
export const canCompound = (returns: Float64Array): boolean => extent(returns)[0] > -100

/** A log return as a simple one, in percent. */
export const toPercent = (logReturn: number): number => 100 * Math.expm1(logReturn)

export class PowerUtility {
  private readonly logs: Float64Array
  private readonly lowest: number
  /** (1+R)^(1−γ), divided by its value at the lowest return so that it cannot overflow. */
  private readonly powers: Float64Array
  private halfSteps?: Float64Array
  private riskAversion = NaN

  /** The returns are in percent, and above −100. */
  constructor(returns: Float64Array) {
    this.logs = new Float64Array(returns.length)
    for (let row = 0; row < returns.length; row++) this.logs[row] = Math.log1p(returns[row] / 100)
    this.lowest = extent(this.logs)[0]
    this.powers = new Float64Array(returns.length)
  }

  /** θ, the certainty equivalent as a log return per period. */
  sureLogReturn(riskAversion: number): number {
    const powers = this.powersAt(riskAversion)
    return riskAversion === 1 ? mean(this.logs) : this.lowest + Math.log(mean(powers)) / (1 - riskAversion)
  }

  /**
   * Adds `scale` times the influence function of θ at each row: ψ = ((1+R)^(1−γ)/mean − 1)/(1−γ),
   * or ln(1+R) − θ at γ = 1.
   */
  addInfluence(riskAversion: number, scale: number, target: Float64Array): void {
    const powers = this.powersAt(riskAversion)
    const values = riskAversion === 1 ? this.logs : powers
    const average = mean(values)
    const factor = riskAversion === 1 ? scale : scale / (average * (1 - riskAversion))
    for (let row = 0; row < values.length; row++) target[row] += factor * (values[row] - average)
  }

  /**
   * On a worth curve γ rises in steps of 0.5. Multiplying the last powers by (1+R)^(−0.5) is many times faster than
   * computing new ones.
   */
  private powersAt(riskAversion: number): Float64Array {
    const { powers } = this
    if (riskAversion === this.riskAversion + 0.5) {
      const halfSteps = (this.halfSteps ??= this.raisedTo(-0.5, new Float64Array(powers.length)))
      for (let row = 0; row < powers.length; row++) powers[row] *= halfSteps[row]
    } else if (riskAversion !== this.riskAversion) this.raisedTo(1 - riskAversion, powers)
    this.riskAversion = riskAversion
    return powers
  }

  private raisedTo(exponent: number, target: Float64Array): Float64Array {
    const { logs, lowest } = this
    for (let row = 0; row < logs.length; row++) target[row] = Math.exp(exponent * (logs[row] - lowest))
    return target
  }
}
