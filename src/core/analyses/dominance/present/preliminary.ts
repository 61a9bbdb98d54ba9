import type { Document } from '../../../document/model'
import { orderBy } from '../../../document/shorten'
import { isBehavioural } from '../../../dominance/criteria'
import { openingBlocks } from '../../common/opening'
import { subtitleOf } from '../../common/wording'
import { comparableFigures } from '../../performance/result'
import { performanceTable } from '../../performance/table'
import type { Preliminary } from '../result'

/** It names no winner, since nothing has been tested. */
export function preliminaryParts(result: Preliminary): Omit<Document, 'title'> {
  // Worth rests on power utility, which is neither a prospect nor a Markowitz investor's.
  const hasWorth = !isBehavioural(result.criterion)
  const figures = comparableFigures(result) ?? []
  const names = orderBy(
    figures,
    (one) => -((hasWorth ? one.certaintyEquivalent : one.annualReturn) ?? -Number.MAX_VALUE),
  ).map((position) => figures[position].name)
  const verdict = {
    type: 'verdict',
    tone: 'caution',
    sentence: 'The tests have not finished, so there is no finding yet.',
    detail: `Meanwhile the ${result.series.length} series are listed by their ${hasWorth ? 'worth' : 'return'} in this sample. That order may be chance.`,
  } as const
  return {
    subtitle: subtitleOf(result),
    blocks: [
      ...openingBlocks(verdict, { warnings: result.warnings }),
      ...performanceTable(result, names, { hasWorth }),
    ],
  }
}
