import { cell, type TableBlock, type TableCell } from '../../../document/model'
import { cutSentence, lowestBy, orderBy } from '../../../document/shorten'
import { isBehavioural, orderOf } from '../../../dominance/criteria'
import { DISTANCE_WORDS, isIntegral } from '../../../dominance/distances'
import { listOf } from '../../../text'
import { errorOfPCell, pCell } from '../../common/pValues'
import { CRITICAL_COLUMNS, criticalCells, ERROR_OF_P_NOTE } from '../../common/testCharts'
import { atLevel, withUnit } from '../../common/wording'
import { isOfFirstRelease } from '../findings/firstRelease'
import { claimOf } from '../findings/pairVerdict'
import { decidingPValue } from '../pairTests/adjust'
import type { DominanceResult, PairTest } from '../result'
import { isCut, KEPT, whereAllPairs } from './extent'
import { rankedNames } from './ranking'
import { scaleOf } from './scope'

const yesOrNo = (isSo: boolean): string => (isSo ? 'Yes' : 'No')

/** The p-values behind a pair's answer. */
export function evidenceTable(tests: readonly PairTest[], result: DominanceResult): TableBlock {
  const hasShown = !isOfFirstRelease(result)
  const ofShown =
    ' A small p for it is needed to call it shown; a claim that is merely not rejected is no finding.'
  const adjusted = result.adjustment === 'none' ? '' : ' The p-values are adjusted for the number of pairs.'
  return {
    type: 'table',
    title: `Tests ${atLevel(result)}`,
    columns: ['Claim', 'p against it', 'Rejected', ...(hasShown ? ['p for it', 'Shown'] : [])],
    rows: tests.map((test) => [
      claimOf(test),
      pCell(decidingPValue(test, result.adjustment), result),
      yesOrNo(test.rejected),
      ...(hasShown ? [cell(test.shownPValueAdjusted, 'pValue'), yesOrNo(test.shown)] : []),
    ]),
    note: `To dominate is to be better for every investor of the class. A small p against a claim means that some prefer the other series.${hasShown ? ofShown : ''}${adjusted}`,
  }
}

const MOST_IMPORTANT = 'the claims on the highest-ranked series, and those with the smallest p'

/**
 * Takes in turn the claim with the next smallest p, and the next claim on the series that rank highest. `order` gives
 * the positions of the claims with the lowest scores.
 */
function byImportance(
  result: DominanceResult,
  order: (scoreOf: (test: PairTest) => number) => number[],
): number[] {
  const ranks = new Map(rankedNames(result).map((name, rank) => [name, rank]))
  const byP = order((test) => decidingPValue(test, result.adjustment))
  const byRank = order(({ a, b }) => {
    const [one, other] = [ranks.get(a) ?? 0, ranks.get(b) ?? 0]
    return Math.min(one, other) * ranks.size + Math.max(one, other)
  })
  return [...new Set(byRank.flatMap((row, at) => [row, byP[at]]))]
}

export function testsTable(result: DominanceResult): TableBlock {
  const { pairs } = result
  if (!isCut(result)) {
    const order = byImportance(result, (scoreOf) => orderBy(pairs, scoreOf))
    return { ...tableOfTests(pairs, result), importance: { order, words: MOST_IMPORTANT } }
  }
  const kept = byImportance(result, (scoreOf) => lowestBy(pairs, scoreOf, KEPT.claims))
    .slice(0, KEPT.claims)
    .sort((one, other) => one - other)
    .map((at) => pairs[at])
  const table = tableOfTests(kept, result)
  const cut = cutSentence(kept.length, pairs.length, MOST_IMPORTANT, whereAllPairs(result))
  return { ...table, note: `${cut} ${table.note}` }
}

function tableOfTests(tests: readonly PairTest[], result: DominanceResult): TableBlock {
  const { resampling, adjustment } = result
  const isAdjusted = adjustment !== 'none'
  const hasError = resampling.method !== 'subsample'
  return {
    type: 'table',
    title: 'Tests of each claim',
    columns: [
      'Claim',
      'Statistic',
      'p',
      ...(hasError ? ['Error of p'] : []),
      ...(isAdjusted ? ['Adjusted p'] : []),
      ...CRITICAL_COLUMNS,
      'Rejected',
    ],
    rows: tests.map((test) => [
      claimOf(test),
      cell(test.statistic, 'statistic'),
      pCell(test.pValue, result),
      ...(hasError ? [errorOfPCell(test.pValueStandardError)] : []),
      ...(isAdjusted ? [pCell(decidingPValue(test, adjustment), result)] : []),
      ...criticalCells(test),
      yesOrNo(test.rejected),
    ]),
    note: testsNote(result),
  }
}

export function testsNote({ pairs, resampling, adjustment, distance }: DominanceResult): string {
  const ofArea = isIntegral(distance) ? `The statistic measures ${DISTANCE_WORDS[distance].name}. ` : ''
  const zeroNote = pairs.some(({ statistic }) => statistic === 0)
    ? ` A statistic of 0 means that the first curve ${ofArea ? 'has no area' : 'is nowhere'} above the second in the sample itself, so its p-value is 1.`
    : ''
  const errorNote = resampling.method === 'subsample' ? '' : ` ${ERROR_OF_P_NOTE}`
  return `${ofArea}A statistic above a critical value rejects at that level${adjustment === 'none' ? '' : ', before adjustment'}.${errorNote}${zeroNote}`
}

interface Detail {
  columns: string[]
  cells(test: PairTest): TableCell[]
  note: string
}

const DETAILS: Record<'almost' | 'endConditions' | 'sides', Detail> = {
  almost: {
    columns: ['Almost-dominance ratio'],
    cells: ({ almostDominanceRatio }) => [cell(almostDominanceRatio ?? null, 'share')],
    note: 'The ratio is the part of the area between the curves where the claim fails. Near 0, it almost holds. It describes the sample and is no test.',
  },
  endConditions: {
    columns: ['End conditions'],
    cells: ({ failedEndConditions: orders = [] }) => [
      orders.length > 0 ? `Fails order ${listOf(orders.map(String))}` : 'Met',
    ],
    note: 'Dominance at this order also needs each lower curve, from order 2, to be no worse at the top of the range. Over all returns, order 2 asks for a mean at least as high.',
  },
  sides: {
    columns: ['In losses', 'In gains'],
    cells: ({ sides }) =>
      [sides?.loss, sides?.gain].map((side) => cell(side?.statistic ?? null, 'statistic')),
    note: 'The statistic is the sum of the two sides.',
  },
}

/** Where and how the given claims fail in the sample. */
export function violationTable(tests: readonly PairTest[], result: DominanceResult): TableBlock {
  const { criterion } = result
  const scale = scaleOf(result)
  const detail =
    DETAILS[isBehavioural(criterion) ? 'sides' : orderOf(criterion) > 2 ? 'endConditions' : 'almost']
  return {
    type: 'table',
    title: 'Where each claim fails in the sample',
    columns: ['Claim', withUnit('Return at which the gap is widest', scale), ...detail.columns],
    rows: tests.map((test) => [
      claimOf(test),
      test.threshold === null
        ? 'No gap'
        : cell(test.threshold, scale.scale === 'level' ? 'statistic' : 'decimal'),
      ...detail.cells(test),
    ]),
    note: detail.note,
  }
}
