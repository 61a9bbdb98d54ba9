import { formatLevel } from '../../document/format'
import type { VerdictBlock } from '../../document/model'
import { standardErrorOf } from '../../resampling/inference'
import { countOf, formatCount, listOf } from '../../text'
import type { Rate, SimulationResult } from './result'
import { percent, rangeOf } from './words'

function inFull({ sampleSize, blockSize, claim, rate, replications, standardError }: Rate): string {
  const sizes = `${countOf(sampleSize, 'row')}${blockSize === null ? '' : ` and blocks of ${blockSize}`}`
  return `With ${sizes}, “${claim}” is rejected in ${percent(rate)} of ${countOf(replications, 'sample')} (standard error ${percent(standardError)}).`
}

/** The highest of many rates is high by chance alone, so the margin grows with their number. */
function isExcessive({ rate, standardError, replications }: Rate, among: number, alpha: number): boolean {
  return (
    rate >
    alpha +
      Math.sqrt(2 * Math.log(10 * among)) * Math.max(standardError, standardErrorOf(alpha, replications))
  )
}

export function simulationVerdict(result: SimulationResult): VerdictBlock {
  const { alpha, isPartial } = result
  const rates = result.rates.filter(({ isPublished }) => !isPublished)
  if (isPartial) return waitingVerdict(rates, result)
  const highestFirst = rates.toSorted((one, other) => other.rate - one.rate)
  const [ofTrue, ofFalse] = ['true', 'false'].map((wanted) =>
    highestFirst.filter(({ truth }) => truth === wanted),
  )
  const excessive = ofTrue.find((rate) => isExcessive(rate, ofTrue.length, alpha))
  const findings = [
    ...(ofTrue.length > 0
      ? [`rejects a true claim in ${rangeOf(ofTrue)}${excessive ? ', which is too often' : ''}`]
      : []),
    ...(ofFalse.length > 0 ? [`catches a false claim in ${rangeOf(ofFalse)}`] : []),
  ]
  const shown = excessive ?? ofTrue.at(0) ?? ofFalse.at(-1) ?? highestFirst[0]
  const judgement =
    ofTrue.length === 0
      ? 'No claim of this design is known to be exactly true, so false alarms are not measured.'
      : excessive
        ? 'That is above the level by more than chance explains.'
        : shown.rate > alpha
          ? 'That is above the level, but may be so by chance; more replications would tell.'
          : 'That is within the level.'
  return {
    type: 'verdict',
    tone: excessive ? 'caution' : findings.length > 0 ? 'finding' : 'open',
    sentence: `At the ${formatLevel(alpha)} level the test ${listOf(findings) || `rejects in ${rangeOf(rates)}`}.`,
    detail: `${inFull(shown)} ${judgement} Other data than this design’s may behave otherwise.`,
  }
}

function waitingVerdict(rates: readonly Rate[], { replications }: SimulationResult): VerdictBlock {
  const done = rates.length > 0 ? Math.min(...rates.map((rate) => rate.replications)) : 0
  return {
    type: 'verdict',
    tone: 'open',
    sentence: `No verdict yet: ${formatCount(done)} of ${countOf(replications, 'sample')} are tested.`,
    detail: rates.length > 0 ? inFull(rates[0]) : 'The rates appear here as they arrive.',
  }
}
