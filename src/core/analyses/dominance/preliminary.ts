// What the sample alone says of many series, which is shown while their tests run.
import type { RunContext } from '../../task'
import { Appraisal } from '../performance/compute'
import { recordsCompared } from './findings/ranking'
import type { PairwiseProblem } from './pairTests/problem'
import type { Preliminary } from './result'
import type { Rows } from './rows'

/** With fewer series the result comes so soon that a preliminary one would only flicker. */
const FEWEST_SERIES = 10

/** Undefined for a few series, and for those without performance figures, such as plain numbers. */
export async function preliminaryOf(
  sample: Omit<Preliminary, 'isPreliminary'>,
  rows: Rows,
  problem: PairwiseProblem,
  context: RunContext,
): Promise<Preliminary | undefined> {
  if (sample.series.length < FEWEST_SERIES || context.isSerial) return undefined
  const { figures } = await Appraisal.of(recordsCompared(rows, problem, sample), sample.riskAversion, context)
  return figures.performance && { ...sample, ...figures, isPreliminary: true }
}
