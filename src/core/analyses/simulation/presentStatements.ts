import { formatLevel } from '../../document/format'
import { cell, type TableBlock, type VerdictBlock } from '../../document/model'
import type { SimulationResult, StatementRate } from './result'
import { STATEMENTS } from './statements'
import { rangeOf, TRUTH_WORDS } from './words'

export function headlineVerdict(
  statements: readonly StatementRate[],
  { alpha }: SimulationResult,
): VerdictBlock {
  const ofHeadline = statements.filter(({ statement }) => statement === STATEMENTS.falseHeadline)
  const others = [...new Set(statements.map(({ statement }) => statement))]
    .filter((statement) => statement !== STATEMENTS.falseHeadline)
    .map((statement) => {
      const rates = statements.filter((one) => one.statement === statement)
      const truth = { true: ', rightly', false: '', unknown: ', rightly or not' }[rates[0].truth]
      return `${statement} in ${rangeOf(rates)}${truth}.`
    })
  // A pair is tested in both directions, each at the level.
  const isTooOften = statements.some(
    ({ statement, truth, rate, standardError }) =>
      truth === 'false' && statement !== STATEMENTS.anyRuledOut && rate > 2 * (alpha + standardError),
  )
  return {
    type: 'verdict',
    tone: isTooOften ? 'caution' : ofHeadline.length > 0 ? 'finding' : 'open',
    sentence:
      ofHeadline.length > 0
        ? `At the ${formatLevel(alpha)} level the headline says something false in ${rangeOf(ofHeadline)}.`
        : 'The truth of this design is not known for these investors, so false headlines are not counted.',
    detail: `${others.join(' ')} Other data than this design’s may behave otherwise.`,
  }
}

export function statementsTable(statements: readonly StatementRate[]): TableBlock {
  const hasBlocks = statements.some(({ blockSize }) => blockSize !== null)
  return {
    type: 'table',
    title: 'How often the answer says each thing',
    isKey: true,
    columns: [
      'What happens',
      'What it says is',
      'Rows',
      ...(hasBlocks ? ['Block size'] : []),
      'Share of samples',
      'Standard error',
    ],
    rows: statements.map(({ statement, truth, sampleSize, blockSize, rate, standardError }) => [
      statement,
      TRUTH_WORDS[truth],
      cell(sampleSize, 'count'),
      ...(hasBlocks ? [cell(blockSize, 'count')] : []),
      cell(rate, 'share'),
      cell(standardError, 'share'),
    ]),
    note: 'Of two equal funds either can seem to suit some investors better, so that headline is false up to twice as often as the level.',
  }
}
