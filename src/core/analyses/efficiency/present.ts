import { cell, folded, type Block, type Document } from '../../document/model'
import { CRITERION_WORDS, isBehavioural, USUAL_REFERENCE_POINT } from '../../dominance/criteria'
import { answerBlocks, evidenceBlocks, HINDSIGHT, testTable } from '../benchmarkTest/present'
import { closingBlocks } from '../common/closing'
import { openingBlocks } from '../common/opening'
import { REFERENCES } from '../common/references'
import { formatSetting, formatThreshold, qualified, subtitleOf } from '../common/wording'
import { performanceMethod } from '../performance/table'
import { lackOfFigures } from '../performance/words'
import { bothStepsInWords, fixedMixBlocks, lackOfSecondStep } from './fixedMixWords'
import { methodOf } from './method'
import { isRefuted, refutingMixes } from './outcome'
import { proofOf } from './proof'
import type { EfficiencyResult } from './result'
import { efficiencyVerdict } from './verdict'
import { hasExactSubsamples, subsamplingWouldSettle } from './warnings'

/** With more assets, further cells seldom close a bound. */
const MOST_ASSETS_FOR_EFFORT = 12

export function presentEfficiency(result: EfficiencyResult): Document {
  const { benchmark, criterion, threshold, resampling } = result
  const isExact = resampling.method === 'subsample' && hasExactSubsamples(result)
  const claim = `${benchmark} dominates every mix`
  const evidence = evidenceBlocks(result, {
    claim,
    text: bothStepsInWords(result, claim),
    remark: isExact ? '' : ' Resamples are the best values found, so they are lower bounds.',
    widest: threshold === null ? [] : [{ threshold, isGain: isInGains(result) }],
  })
  const note = isExact
    ? 'Every subsample is solved exactly.'
    : 'The bounds on p are proven. p itself comes from the best values found, as do the critical values, which are lower bounds.'
  const sources = [
    REFERENCES.scailletTopaloglou,
    ...(isBehavioural(criterion) ? [REFERENCES.arvanitisTopaloglou] : []),
  ]
  return {
    title: `Is ${benchmark} best for every ${CRITERION_WORDS[criterion].investor}?`,
    subtitle: subtitleOf(result),
    blocks: [
      ...openingBlocks(
        qualified(efficiencyVerdict(result), result),
        result,
        lackOfFigures(result) ?? lackOfSecondStep(result),
      ),
      ...remedyOffers(result),
      ...answerBlocks(result, challengerText(result)),
      { type: 'paragraph', text: questionText(result) },
      { type: 'offer', label: 'Ask if it is best for at least one', offer: { kind: 'otherQuestion' } },
      ...evidence,
      ...folded('Critical values, and what is proven', [
        { ...testTable(result, note), ...(result.fixedMixes && { title: 'The search of all mixes' }) },
        ...sidesTable(result),
        { type: 'paragraph', text: proofOf(result) },
        ...fixedMixBlocks(result),
      ]),
      ...closingBlocks(result, [methodOf(result), ...performanceMethod(result)].join(' '), sources),
    ],
  }
}

const isInGains = ({ sides }: EfficiencyResult): boolean => sides !== undefined && sides.gain > sides.loss

function questionText({ benchmark, criterion }: EfficiencyResult): string {
  const scope = criterion === 2 || criterion === 3 ? '' : ', which is tested for risk-averse investors'
  return `This asks about every such investor, so one who would do better refutes it. Whether ${benchmark} is best for at least one is a far weaker claim${scope}.`
}

function remedyOffers(result: EfficiencyResult): Block[] {
  if (isRefuted(result) !== null) return []
  if (subsamplingWouldSettle(result))
    return [{ type: 'offer', label: 'Settle it by subsampling', offer: { kind: 'subsample' } }]
  return result.effort === 'thorough' || result.assets.length > MOST_ASSETS_FOR_EFFORT
    ? []
    : [{ type: 'offer', label: 'Search with thorough effort', offer: { kind: 'thorough' } }]
}

function sidesTable({ sideBounds }: EfficiencyResult): Block[] {
  if (!sideBounds) return []
  const row = (side: string, bounds: number[]) => [side, ...bounds.map((bound) => cell(bound, 'statistic'))]
  return [
    {
      type: 'table',
      title: 'The two sides',
      columns: ['Side', 'Widest gap found', 'Proven to be at most'],
      rows: [row('Losses', sideBounds.loss), row('Gains', sideBounds.gain)],
      note: 'The statistic is the larger. Each side has its own best mix.',
    },
  ]
}

function challengerText(result: EfficiencyResult): string {
  const { benchmark, threshold, statisticBounds } = result
  if (threshold === null) {
    const none = statisticBounds[1] > 0 ? 'No mix was found that leads' : 'No mix leads'
    return `${none} ${benchmark} at any return. The one with the highest mean is shown.`
  }
  const advantage = advantageInWords(result, formatThreshold(threshold, result))
  return refutingMixes(result)
    ? `The performance figures are those of this mix. It comes from the search, not from the second test, and opens the widest gap that the search found, through ${advantage}. ${HINDSIGHT}`
    : `This mix opens the widest gap found, through ${advantage}. ${HINDSIGHT}`
}

function advantageInWords(result: EfficiencyResult, at: string): string {
  const {
    benchmark,
    criterion,
    statistic,
    observations,
    moments,
    referencePoint = USUAL_REFERENCE_POINT,
  } = result
  const reference = formatSetting(referencePoint, result)
  const outcome = result.scale === 'level' ? 'a value' : 'a return'
  // A bare number after “shortfall below” or “excess over” would read as the size of the gap.
  const target = `a target of ${at}`
  if (criterion === 1) return `fewer periods than ${benchmark} with ${outcome} of ${at} or less`
  if (criterion === 'prospect')
    return isInGains(result)
      ? `larger gains than ${benchmark}, counted from ${reference} up to ${outcome} of ${at}`
      : `smaller losses than ${benchmark}, counted from ${reference} down to ${outcome} of ${at}`
  if (isInGains(result)) return `a larger mean excess than ${benchmark} over ${target}`
  if (criterion !== 2 && criterion !== 'markowitz')
    return `smaller shortfalls than ${benchmark} from ${target}, with the deep ones weighing most`
  const isInMeans =
    moments.challenger.mean - moments.benchmark.mean > (statistic / Math.sqrt(observations)) * (1 - 1e-9)
  return isInMeans && criterion === 2 && !result.range
    ? `a higher mean than ${benchmark}, which counts most with investors who mind risk little`
    : `a smaller mean shortfall than ${benchmark} from ${target}`
}
