import { isRefusal, withoutRefusals, type Refusal } from '../../errors'
import { countOf, formatCount } from '../../text'
import type { DesignPoint, Experiment } from './experiment'
import type { Replication } from './tester'

const FEW_REPLICATIONS = { full: 100, oneDraw: 500 }

/** `outcomes` is in the order of `designPoints`. */
export function simulationWarnings(
  { approach, resampling }: Experiment,
  designPoints: readonly DesignPoint[],
  outcomes: readonly (Replication | Refusal)[][],
): string[] {
  const warnings = outcomes.flatMap((all, index) => {
    const refusals = all.filter(isRefusal)
    const tested = withoutRefusals(all)
    const subject = `samples of ${formatCount(designPoints[index].sampleSize)} rows`
    const unsettled = tested.filter(({ isUnsettled }) => isUnsettled).length
    return [
      // A warning that every sample gets is due to the settings, so it is passed on.
      ...tested[0].warnings.filter((warning) => tested.every((one) => one.warnings.includes(warning))),
      ...refusals
        .slice(0, 1)
        .map(
          ({ refusal }) =>
            `Left out ${formatCount(refusals.length)} of the ${subject}, on which the test cannot run. In the first: ${refusal}`,
        ),
      ...(unsettled > 0
        ? [
            `On ${formatCount(unsettled)} of the ${subject} no verdict was proven, and these count as not rejected. More effort settles more of them.`,
          ]
        : []),
    ]
  })
  const [{ length: replications }] = outcomes
  if (replications < FEW_REPLICATIONS[approach])
    warnings.push(
      `With ${countOf(replications, 'replication')} the rates are rough. Use at least ${FEW_REPLICATIONS[approach]}.`,
    )
  if (approach === 'oneDraw' && resampling.draws !== undefined)
    warnings.push(
      'With one draw in each sample, the number of draws (draws) has no use. Remove it, or run the whole test.',
    )
  return [...new Set(warnings)]
}
