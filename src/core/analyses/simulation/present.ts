import { cell, type Block, type Document, type TableBlock } from '../../document/model'
import { CRITERION_WORDS } from '../../dominance/criteria'
import { DESIGN_WORDS, TEST_WORDS } from '../../models/designs/catalogue'
import { countOf, formatCount, listOf } from '../../text'
import { closingSections } from '../common/closing'
import { openingBlocks } from '../common/opening'
import { rateCharts } from './charts'
import { methodOf, referencesOf } from './method'
import { headlineVerdict, statementsTable } from './presentStatements'
import type { SimulationResult } from './result'
import { simulationVerdict } from './verdict'
import { TRUTH_WORDS } from './words'

export function presentSimulation(result: SimulationResult): Document {
  const { design, test, criterion, replications, rates, statements, warnings } = result
  const sizes = [...new Set(rates.map(({ sampleSize }) => formatCount(sampleSize)))]
  return {
    title: `How reliable is ${TEST_WORDS[test].technical}?`,
    subtitle: `${DESIGN_WORDS[design].label}, ${CRITERION_WORDS[criterion].technical}, ${countOf(replications, 'simulated sample')} of ${listOf(sizes, 4, 'or')} rows`,
    blocks: [
      ...openingBlocks(statements ? headlineVerdict(statements, result) : simulationVerdict(result), {
        warnings,
      }),
      ...(statements ? [statementsTable(statements)] : []),
      ratesTable(result),
      { type: 'charts', charts: rateCharts(result) },
      ...portfolioTable(result),
      ...closingSections(warnings, methodOf(result), referencesOf(result)),
    ],
  }
}

function ratesTable({ rates, resampling, statements }: SimulationResult): TableBlock {
  const hasBlocks = rates.some(({ blockSize }) => blockSize !== null)
  const blockColumn = resampling.method === 'subsample' ? 'Subsample size' : 'Block size'
  const notes = [
    'Rejecting a true claim is a false alarm (the test’s size). Rejecting a false one is a catch (its power).',
    rates.some(({ truth }) => truth === 'nearly') &&
      'A nearly true claim fails, but only slightly and far in a tail.',
    rates.some(({ isPublished }) => isPublished) &&
      'The published minimum is shown for comparison; no verdict rests on it.',
  ]
  return {
    type: 'table',
    title: 'How often each claim is rejected',
    isKey: !statements,
    columns: [
      'Claim',
      'In truth',
      'Rows',
      ...(hasBlocks ? [blockColumn] : []),
      'Samples',
      'Rejected',
      'Standard error',
      'Median p',
    ],
    rows: rates.map((rate) => [
      rate.claim,
      TRUTH_WORDS[rate.truth],
      cell(rate.sampleSize, 'count'),
      ...(hasBlocks ? [cell(rate.blockSize, 'count')] : []),
      cell(rate.replications, 'count'),
      cell(rate.rate, 'share'),
      cell(rate.standardError, 'share'),
      cell(rate.medianPValue, 'pValue'),
    ]),
    note: notes.filter(Boolean).join(' '),
  }
}

function portfolioTable({ population }: SimulationResult): Block[] {
  if (!population) return []
  const rows = Object.entries(population.weights).map(([name, weight]) => [name, cell(weight, 'share')])
  return [{ type: 'table', title: 'The portfolio under test', columns: ['Asset', 'Weight'], rows }]
}
