import type { SampleSummary } from '../../data/sampleModel'
import type { Claim } from './claims'
import type { DesignPoint, Experiment } from './experiment'
import type { Statement } from './statements'

export interface Rate extends DesignPoint, Claim {
  /** Those in which the test could run. */
  replications: number
  /** The share of them in which the claim is rejected. */
  rate: number
  standardError: number
  /** The efficiency tests that proved no verdict. They count as not rejecting. */
  unsettled: number
  medianPValue: number
  byLevel: { level: number; rate: number }[]
}

export interface StatementRate extends DesignPoint, Statement {
  /** The share of the replications whose answer says it. */
  rate: number
  standardError: number
}

export interface SimulationResult extends Experiment {
  kind: 'simulation'
  /** The largest sample size. */
  observations: number
  replications: number
  /** For a design that takes its moments from data: their rows, and the tested portfolio by asset name. */
  population?: SampleSummary & { weights: Record<string, number> }
  /** By sample size, then block size, then claim. */
  rates: Rate[]
  /** For the test `headline`, in the same order. */
  statements?: StatementRate[]
  /** While the run goes on. */
  isPartial?: boolean
  warnings: string[]
}
