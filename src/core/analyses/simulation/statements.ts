// What a comparison's answer can state, and whether that is so in a design. A rejection rate alone does not say how
// often the sentence that an analyst reads is false.
import { isBehavioural } from '../../dominance/criteria'
import type { Scenario, Truth } from '../../models/designs/scenario'
import { CURVE_RISK_AVERSIONS } from '../../performance/riskAversion'
import { findsDifferences } from '../dominance/findings/ranking'
import type { DominanceResult } from '../dominance/result'
import { partOf } from './claims'
import type { Experiment } from './experiment'

export interface Statement {
  statement: string
  truth: Exclude<Truth, 'nearly'>
}

export const STATEMENTS = {
  falseHeadline: 'The headline says something false',
  firstShown: 'A is shown to be better for all',
  secondShown: 'B is shown to be better for all',
  wrongSide: 'The band of worth names a wrong side',
  anyShown: 'Some series is shown to be better than another',
  firstRuledOut: 'The ranking rules out Series 1 as best',
  anyRuledOut: 'The ranking rules out some series as best',
}

type Checked = Statement & { isMadeIn(result: DominanceResult): boolean }

const falsehood = (statement: string, isMadeIn: Checked['isMadeIn']): Checked => ({
  statement,
  truth: 'false',
  isMadeIn,
})

/** Of two equal series each dominates the other, and neither is better. */
function truthOfBetter(dominates: Truth, isDominated: Truth): Statement['truth'] {
  if (dominates === 'false' || isDominated === 'true') return 'false'
  return dominates === 'true' && isDominated === 'false' ? 'true' : 'unknown'
}

export function statementsOf({ criterion, residuals }: Experiment, scenario: Scenario): Checked[] {
  const { series, forward, backward, preference } = partOf(scenario.comparison)
  const hasWorth = !isBehavioural(criterion) && !residuals?.garch
  if (series.length > 2) return ofEqualSeries(hasWorth)
  const truths = [forward, backward]
  const shown = [STATEMENTS.firstShown, STATEMENTS.secondShown].map((statement, side): Checked => ({
    statement,
    truth: truthOfBetter(truths[side], truths[1 - side]),
    isMadeIn: ({ pairs }) => pairs[side].shown,
  }))
  const falseHeadline = falsehood(STATEMENTS.falseHeadline, ({ pairs }) =>
    pairs.some(
      (test, side) =>
        (test.rejected && truths[side] === 'true') || (test.shown && shown[side].truth === 'false'),
    ),
  )
  const signs = hasWorth && preference ? CURVE_RISK_AVERSIONS.map(preference) : undefined
  const wrongSide = falsehood(STATEMENTS.wrongSide, ({ focus: { worth } }) =>
    Boolean(
      worth &&
      signs?.some((sign, at) => (sign <= 0 && worth.low[at] > 0) || (sign >= 0 && worth.high[at] < 0)),
    ),
  )
  const isKnown = truths.every((truth) => truth === 'true' || truth === 'false')
  return [...(isKnown ? [falseHeadline] : []), ...shown, ...(signs ? [wrongSide] : [])]
}

/** The only design with more than two series gives them all the same distribution, so every finding is false. */
function ofEqualSeries(hasWorth: boolean): Checked[] {
  const anyShown = falsehood(STATEMENTS.anyShown, ({ pairs }) => pairs.some(({ shown }) => shown))
  const ofRanking = [
    falsehood(STATEMENTS.firstRuledOut, ({ series, ranking = [] }) =>
      ranking.some(({ name, ruledOut }) => ruledOut && name === series[0]),
    ),
    falsehood(STATEMENTS.anyRuledOut, ({ ranking = [] }) => ranking.some(({ ruledOut }) => ruledOut)),
  ]
  return [
    falsehood(
      STATEMENTS.falseHeadline,
      (result) =>
        anyShown.isMadeIn(result) || (result.ranking !== undefined && findsDifferences(result.ranking)),
    ),
    anyShown,
    ...(hasWorth ? ofRanking : []),
  ]
}
