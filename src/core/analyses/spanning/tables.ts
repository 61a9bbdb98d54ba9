import { cell, type TableBlock } from '../../document/model'
import { orderBy } from '../../document/shorten'
import { range } from '../../numeric'
import { RISK_AVERSION } from '../../performance/riskAversion'
import { holdingsInWords, isHeld } from '../common/holdings'
import { pCell } from '../common/pValues'
import { CRITICAL_COLUMNS, criticalCells } from '../common/testCharts'
import { percentCell } from '../performance/table'
import { investorOf, perUnit } from '../performance/words'
import { MIX_NAMES, type Investor, type SpanningResult } from './result'
import { gainOf } from './verdict'
import { addedInWords, gainInWords } from './words'

const AVERSION_WORDS = new Map([
  [RISK_AVERSION.low, 'Low'],
  [RISK_AVERSION.typical, 'Typical'],
  [RISK_AVERSION.high, 'High'],
])

/** Gains are often a few hundredths of a percent. */
const gainCell = (percent: number | undefined) =>
  cell(percent === undefined ? null : percent / 100, 'fineShare')

export function worthTable(result: SpanningResult): TableBlock[] {
  const { choiceWorth } = result
  if (!choiceWorth) return []
  return [
    {
      type: 'table',
      title: 'What the wider choice was worth, with hindsight',
      isKey: true,
      columns: ['Risk aversion', 'Worth without', 'Worth with', `Gain ${perUnit(result)}`, 'Best wider mix'],
      rows: choiceWorth.map((worth) => [
        `${AVERSION_WORDS.get(worth.riskAversion) ?? 'Yours'} (${worth.riskAversion})`,
        percentCell(worth.without, result),
        percentCell(worth.with, result),
        gainCell(gainOf(worth)),
        holdingsInWords(worth.weights, 3),
      ]),
      importance: {
        order: orderBy(choiceWorth, ({ riskAversion }) => Number(riskAversion !== result.riskAversion)),
        words: 'yours and the lowest',
      },
      note: `Worth is the sure return ${perUnit(result)} that the investor would take instead of their best mix, without and with ${addedInWords(result)}. Each mix was picked on these same rows, so a gain is never below 0, and is no forecast.`,
    },
  ]
}

export function candidatesTable(result: SpanningResult): TableBlock[] {
  const { candidates, choiceWorth } = result
  if (!candidates) return []
  const gainNote = ` The gain is with hindsight, for ${investorOf(result)}, who may not be the one whom it helps.`
  return [
    {
      type: 'table',
      title: 'Each candidate alone',
      isKey: true,
      columns: [
        'Candidate',
        'Helps some investors?',
        'Statistic',
        'Adjusted p',
        ...(choiceWorth ? [`Gain ${perUnit(result)}`] : []),
      ],
      rows: candidates.map(({ name, statistic, pValueAdjusted, rejected, gain }) => [
        name,
        rejected ? 'Yes' : 'No evidence',
        cell(statistic, 'statistic'),
        pCell(pValueAdjusted, result),
        ...(choiceWorth ? [gainCell(gain)] : []),
      ]),
      importance: { order: range(candidates.length), words: 'the strongest' },
      note: `Ranked by the statistic, the most that any investor gains. Each p allows for trying ${candidates.length} candidates.${choiceWorth ? gainNote : ''}`,
    },
  ]
}

/** With several candidates, the briefing needs its room for their table. */
export function mixesTable(investor: Investor, result: SpanningResult): TableBlock {
  const { weights, weightsWithout, candidates } = result
  const without = new Map(Object.entries(weightsWithout))
  const all = Object.entries(weights).map(([name, weight]) => ({ name, weight, before: without.get(name) }))
  const held = all.filter(({ weight, before = 0 }) => isHeld(weight) || isHeld(before))
  return {
    type: 'table',
    title: 'The best mixes of the investor who gains most',
    isKey: !candidates,
    columns: ['Asset', MIX_NAMES.without, MIX_NAMES.with],
    rows: held.map(({ name, weight, before }) => [
      name,
      cell(before ?? null, 'share'),
      cell(weight, 'share'),
    ]),
    importance: {
      order: orderBy(held, ({ weight, before = 0 }) => -Math.abs(weight - before)),
      words: 'the largest changes',
    },
    note:
      gainInWords(investor, result) +
      (held.length < all.length ? ` The two hold ${held.length} of the ${all.length} assets.` : ''),
  }
}

export const testTable = (result: SpanningResult): TableBlock => ({
  type: 'table',
  title: 'The test',
  columns: ['Statistic', 'p', ...CRITICAL_COLUMNS],
  rows: [[cell(result.statistic, 'statistic'), pCell(result.pValue, result), ...criticalCells(result)]],
  note: 'The statistic and every subsample are solved exactly.',
})
