import type { Gauge } from '../../dominance/course'
import type { FittedModel } from '../../models/residuals'
import type { Mask } from '../../resampling/draws'

export type Pair = [a: number, b: number]

export interface Contender {
  /** Returns or residuals, on every row of its timeline. */
  values: Float64Array
  timeline: number
  /** Present when it is estimated again in each resample. */
  model?: FittedModel
}

/** All that the tasks need to test pairs. Paired series share one timeline; independent samples have one each. */
export interface Contest {
  contenders: Contender[]
  /** For each timeline. */
  masks: Mask[]
  gauge: Gauge
}
