import type { Source } from '../../data/source'
import type { Scenario } from '../../models/designs/scenario'
import type { RunContext } from '../../task'
import type { Experiment } from './experiment'

export type Draw = [statistic: number, draw: number]

export interface Replication {
  /** For each claim. For efficiency it is the least level at which the search or the fixed mixes prove a rejection. */
  pValues: number[]
  /**
   * With one draw: for each claim, the statistic and draw of each test that must reject for the claim to be rejected.
   */
  draws?: Draw[][]
  /** For the test `headline`: whether the answer makes each statement. */
  stated?: boolean[]
  /** The bounds on p lay on both sides of the level, and the fixed mixes did not reject. */
  isUnsettled?: boolean
  warnings: string[]
}

/** Runs one kind of test on one simulated sample. */
export type Tester = (
  experiment: Experiment,
  scenario: Scenario,
  common: Pick<Experiment, 'criterion' | 'alpha' | 'seed' | 'resampling'>,
  source: Source,
  context: RunContext,
) => Promise<Replication>
