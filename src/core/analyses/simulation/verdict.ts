import { formatLevel, formatNumber } from '../../report/document/format'
import type { VerdictBlock } from '../../report/document/model'
import { standardErrorOf } from '../../resampling/inference'
import { countOf, formatCount } from '../../text'
import type { Rate, SimulationResult } from './result'

const percent = ({ rate }: Rate): string => formatNumber(rate, 'share')

const cellInWords = ({ sampleSize, blockSize }: Rate): string =>
  `${countOf(sampleSize, 'row')}${blockSize === null ? '' : ` and blocks of ${blockSize}`}`

const inFull = (rate: Rate): string =>
  `With ${cellInWords(rate)}, “${rate.claim}” is rejected in ${percent(rate)} of ${countOf(rate.replications, 'sample')} (standard error ${formatNumber(rate.standardError, 'share')}).`

const highestOf = (rates: readonly Rate[]): Rate | undefined =>
  rates.toSorted((one, other) => other.rate - one.rate).at(0)

export function simulationVerdict(result: SimulationResult): VerdictBlock {
  const { alpha, isPartial, replications } = result
  const rates = result.rates.filter(({ isPublished }) => !isPublished)
  if (isPartial) {
    const done = Math.min(replications, ...rates.map((rate) => rate.replications))
    return {
      type: 'verdict',
      tone: 'open',
      sentence: `No verdict yet: ${formatCount(rates.length > 0 ? done : 0)} of ${countOf(replications, 'sample')} are tested.`,
      detail: rates.length > 0 ? `So far: ${inFull(rates[0])}` : 'The rates appear here as they arrive.',
    }
  }
  const ofTrue = rates.filter(({ truth }) => truth === 'true')
  const ofFalse = rates.filter(({ truth }) => truth === 'false')
  // The highest of many rates is high by chance alone, so the margin grows with their number.
  const errors = Math.sqrt(2 * Math.log(10 * ofTrue.length))
  const excessive = highestOf(
    ofTrue.filter(
      (one) =>
        one.rate > alpha + errors * Math.max(one.standardError, standardErrorOf(alpha, one.replications)),
    ),
  )
  const [alarm, strongest] = [excessive ?? highestOf(ofTrue), highestOf(ofFalse)]
  const weakest = ofFalse.toSorted((one, other) => one.rate - other.rate).at(0)
  const power =
    strongest && weakest
      ? `catches a false claim in ${[...new Set([percent(weakest), percent(strongest)])].join(' to ')} of samples`
      : undefined
  const level = `${formatLevel(alpha)} level`
  const verdict = (tone: VerdictBlock['tone'], sentence: string, ...details: string[]): VerdictBlock => ({
    type: 'verdict',
    tone,
    sentence,
    detail: [...details, 'That holds for this design; other data may behave otherwise.'].join(' '),
  })
  if (alarm) {
    const alarms = `rejects a true claim in ${ofTrue.length > 1 ? 'up to ' : ''}${percent(alarm)} of samples`
    const powerToo = power ? [`It ${power}.`] : []
    if (excessive)
      return verdict('caution', `The test ${alarms}, too often for its ${level}.`, inFull(alarm), ...powerToo)
    const judged =
      alarm.rate > alpha ? 'That may be chance; more replications would tell.' : 'That is within the level.'
    return verdict('finding', `At the ${level} the test ${alarms}.`, inFull(alarm), judged, ...powerToo)
  }
  const [shown = rates[0]] = [weakest]
  const unmeasured = 'No claim of this design is known to be exactly true, so false alarms are not measured.'
  return power
    ? verdict('finding', `At the ${level} the test ${power}.`, inFull(shown), unmeasured)
    : verdict(
        'open',
        `At the ${level} the test rejects “${shown.claim}” in ${percent(shown)} of samples.`,
        inFull(shown),
        unmeasured,
      )
}
