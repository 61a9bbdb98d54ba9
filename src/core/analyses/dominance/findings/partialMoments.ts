import { onMask } from '../../../data/distress'
import { DEGREES, lowerPartialMoment } from '../../../dominance/partialMoments'
import { mean } from '../../../numeric'
import type { PairwiseProblem } from '../pairTests/problem'
import type { PartialMoment } from '../result'

/**
 * LPM = λ·LPM(distress rows) + (1 − λ)·LPM(other rows), with λ the share of rows in distress (Gonzalo and Olmo 2009).
 * It is given for each series and degree.
 */
export function splitPartialMoments(
  { comparedSeries, masks }: PairwiseProblem,
  names: readonly string[],
  target: number,
): PartialMoment[] {
  return comparedSeries.flatMap(({ values, timeline }, index) => {
    const mask = masks[timeline]
    const [inDistress, inCalm] = [1, 0].map((kept) => onMask(values, mask, kept))
    return DEGREES.map((degree) => {
      const [overall, distress] = [values, inDistress].map((rows) => lowerPartialMoment(rows, degree, target))
      return {
        series: names[index],
        degree,
        overall,
        distress,
        calm: inCalm.length > 0 ? lowerPartialMoment(inCalm, degree, target) : null,
        distressPart: overall > 0 ? (mean(mask) * distress) / overall : null,
      }
    })
  })
}
