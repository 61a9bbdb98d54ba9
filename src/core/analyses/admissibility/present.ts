import { lineChart, zip } from '../../document/charts'
import { formatNumber } from '../../document/format'
import { cell, folded, type Block, type Chart, type Document } from '../../document/model'
import { CRITERION_WORDS } from '../../dominance/criteria'
import { answerBlocks, evidenceBlocks, HINDSIGHT, testTable } from '../benchmarkTest/present'
import { closingBlocks } from '../common/closing'
import { openingBlocks } from '../common/opening'
import { REFERENCES } from '../common/references'
import { formatThreshold, qualified, subtitleOf, withUnit } from '../common/wording'
import { performanceMethod } from '../performance/table'
import { lackOfFigures } from '../performance/words'
import { methodOf } from './method'
import type { AdmissibilityResult } from './result'
import { admissibilityVerdict } from './verdict'

export function presentAdmissibility(result: AdmissibilityResult): Document {
  const { benchmark, criterion, test, statisticBounds } = result
  const isMarginal = test === 'marginalUtility'
  const note = isMarginal
    ? 'The statistic and every resample are solved exactly.'
    : `The statistic and the resamples are the best values that a search found, so p is not proven. It is proven only that the statistic cannot pass ${formatNumber(statisticBounds[1], 'statistic')}.`
  return {
    title: `Is ${benchmark} best for at least one ${CRITERION_WORDS[criterion].investor}?`,
    subtitle: subtitleOf(result),
    blocks: [
      ...openingBlocks(qualified(admissibilityVerdict(result), result), result, lackOfFigures(result)),
      ...answerBlocks(result, challengerText(result)),
      {
        type: 'paragraph',
        text: `This asks about at least one such investor, so one whom ${benchmark} suits is enough. Whether it is best for every one of them is a far stronger claim.`,
      },
      { type: 'offer', label: 'Ask if it is best for every investor', offer: { kind: 'otherQuestion' } },
      ...evidenceBlocks(result, {
        claim: `No mix dominates ${benchmark}`,
        own: marginalUtilityChart(result),
      }),
      ...folded('Statistics and critical values', [testTable(result, note), ...leadsTable(result)]),
      ...closingBlocks(
        result,
        [methodOf(result), ...performanceMethod(result)].join(' '),
        isMarginal ? [REFERENCES.post, REFERENCES.postVersijp] : [REFERENCES.lintonPostWhang],
      ),
    ],
  }
}

function marginalUtilityChart(result: AdmissibilityResult): Chart[] {
  const { marginalUtility, benchmark, criterion, riskFree } = result
  if (!marginalUtility) return []
  const { returns, values } = marginalUtility
  // Each value applies up to its return, but the chart draws a step from its point onward, so the values shift by
  // one.
  const shown = criterion === 2 ? [...values.slice(1), ...values.slice(-1)] : values
  return [
    {
      title: 'The best-suited investor',
      caption: `What a little more is worth to the investor whom ${benchmark} suits best, at each of its returns. The steeper the fall, the more that investor minds risk; a flat line minds none.`,
      option: lineChart({
        xName: withUnit(riskFree === null ? 'Return' : 'Excess return', result),
        yName: 'Marginal utility',
        stepped: criterion === 2,
        lines: [{ name: 'Marginal utility', points: [[returns[0], values[0]], ...zip(returns, shown)] }],
      }),
    },
  ]
}

function leadsTable({ leads, benchmark }: AdmissibilityResult): Block[] {
  if (!leads) return []
  return [
    {
      type: 'table',
      title: 'What each asset offers that investor',
      columns: ['Asset', 'Weighted lead'],
      rows: Object.entries(leads)
        .sort(([, one], [, other]) => other - one)
        .map(([name, opening]) => [name, cell(Math.abs(opening) < 1e-9 ? 0 : opening, 'statistic')]),
      note: `The asset’s return less that of ${benchmark}, times the marginal utility, as a mean per period. Above 0, more of it would help.`,
    },
  ]
}

function challengerText(result: AdmissibilityResult): string {
  const { benchmark, statistic, narrowestAt, groups } = result
  if (narrowestAt !== undefined) {
    const opening =
      statistic > 0
        ? `Away from where the curves touch, this mix leads ${benchmark} at every return. Its lead is narrowest where the ${result.scale === 'level' ? 'value' : 'return'} is ${formatThreshold(narrowestAt, result)}.`
        : `No mix was found that leads ${benchmark} at every return. This one comes nearest.`
    return `${opening} ${HINDSIGHT}`
  }
  const opening =
    statistic > 0
      ? `In the sample, a small move from ${benchmark} toward this mix helps every investor whom the test covers. The whole mix need not be better for all of them.`
      : `In the sample, some investor gains from no move away from ${benchmark}. This mix comes nearest to tempting them all.`
  return `${opening}${groups.length > 1 ? ' It may blend the groups, since investors may move toward different ones.' : ''} ${HINDSIGHT}`
}
