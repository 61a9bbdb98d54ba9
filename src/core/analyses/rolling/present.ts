import {
  cell,
  folded,
  heading,
  openingLength,
  type Block,
  type Document,
  type TableBlock,
  type TableCell,
} from '../../document/model'
import type { TestResult } from '../analysis'
import { pCell } from '../common/pValues'
import { pValueChart } from './chart'
import type { TestOutcome, PlottedTest, RollingFields, RollingTest } from './rollingTest'
import { rollingVerdict } from './verdict'

interface PresentedWindow extends TestResult {
  tests: PlottedTest[]
  outcome: TestOutcome
}

/** Puts the windows between the whole period's verdict and its charts, and their long table last. */
export function withWindows<Window extends TestResult, Result extends Window>(
  document: Document,
  result: Result & RollingFields<Window>,
  rollingTest: RollingTest<never, Window, Result>,
): Document {
  const { rolling, windows = [], skippedWindows = [] } = result
  if (!rolling) return document
  const presented = windows.map((window): PresentedWindow => {
    return {
      ...window,
      tests: rollingTest.plotted(window, result),
      outcome: rollingTest.outcomeOf(window, result),
    }
  })
  const waiting = rolling.count - windows.length - skippedWindows.length
  const outcomes = presented.map(({ outcome }) => outcome)
  const details: Block[] =
    presented.length === 0
      ? []
      : [
          { type: 'charts', charts: [pValueChart(presented, result, skippedWindows.length > 0)] },
          spellsTable(presented),
          ...(rollingTest.tables?.(windows, result) ?? []),
        ]
  const [verdict] = document.blocks
  const opening = openingLength(document)
  const recurrence = rollingVerdict(rollingTest.outcomeOf(result, result), outcomes, waiting, result)
  // If the whole period's verdict carries a caution, so does the statement that it recurs.
  const isWeak = verdict.type === 'verdict' && verdict.tone === 'caution' && recurrence.tone === 'finding'
  return {
    ...document,
    blocks: [
      ...document.blocks.slice(0, opening),
      isWeak ? { ...recurrence, tone: 'caution' } : recurrence,
      ...details,
      heading('The whole period'),
      ...document.blocks.slice(opening),
      ...folded('The windows in full', presented.length > 0 ? [windowsTable(presented)] : []),
    ],
  }
}

function spellsTable(windows: readonly PresentedWindow[]): TableBlock {
  const starts = windows.flatMap(({ outcome }, index) =>
    outcome.words === windows[index - 1]?.outcome.words ? [] : index,
  )
  return {
    type: 'table',
    title: 'Spells with one verdict',
    columns: ['The data', 'Windows', 'First ends', 'Last ends'],
    rows: starts.map((start, spell) => {
      const end = starts.at(spell + 1) ?? windows.length
      return [
        windows[start].outcome.words,
        cell(end - start, 'count'),
        windows[start].to,
        windows[end - 1].to,
      ]
    }),
  }
}

function windowsTable(windows: readonly PresentedWindow[]): TableBlock {
  const [{ tests }] = windows
  const hasSecondStep = windows.some(({ tests: [test] }) => test.pValueOfFixedMixes !== undefined)
  const columnsOf = ({ claim, pValueUpperBound }: PlottedTest): string[] =>
    tests.length > 1
      ? [`Statistic: ${claim}`, `p: ${claim}`]
      : ['Statistic', 'p', ...(pValueUpperBound === undefined ? [] : ['p at most'])]
  return {
    type: 'table',
    title: 'Each window',
    columns: [
      'From',
      'To',
      'Rows',
      ...tests.flatMap(columnsOf),
      ...(hasSecondStep ? ['p of the fixed mixes'] : []),
    ],
    rows: windows.map((window) => [
      window.from,
      window.to,
      cell(window.observations, 'count'),
      ...window.tests.flatMap(({ statistic, pValue, pValueUpperBound }) => [
        cell(statistic, 'statistic'),
        ...[pValue, pValueUpperBound ?? []].flat().map((value) => pCell(value, window)),
      ]),
      ...(hasSecondStep ? [secondStepCell(window)] : []),
    ]),
    importance: { order: spreadOut(windows.length), words: 'windows spread over the whole period' },
  }
}

function secondStepCell(window: PresentedWindow): TableCell {
  const [{ pValueOfFixedMixes }] = window.tests
  return pValueOfFixedMixes === undefined ? cell(null, 'pValue') : pCell(pValueOfFixedMixes, window)
}

/** The last position, then the first, then ever finer halves between them. */
function spreadOut(count: number): number[] {
  const order = new Set<number>()
  for (let parts = 1; order.size < count; parts *= 2)
    for (let part = parts; part >= 0; part--) order.add(Math.round((part * (count - 1)) / parts))
  return [...order]
}
