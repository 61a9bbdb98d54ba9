import { createPinia, setActivePinia } from 'pinia'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { calls, inPage, workbench } from '../fakeHost'

const { useAnalyses } = await inPage(() => import('../../../src/renderer/stores/analyses'))

const backtest = (more = {}) => ({ kind: 'portfolio', assets: ['A', 'B'], backtest: { cost: 0.1 }, ...more })
const OUTLINE = { kind: 'portfolio', assets: ['A', 'B'], backtest: {} }
const callsOf = (name) => calls.filter(({ input }) => input.analysis.name === name)

let analyses
beforeEach(() => {
  calls.length = 0
  workbench.cancel.mockClear()
  setActivePinia(createPinia())
  analyses = useAnalyses()
})
afterEach(() => analyses.become([]))

test('a backtest is named as one', () => {
  for (const options of [backtest(), backtest(), backtest({ backtest: undefined })]) analyses.add(options)
  expect(analyses.all.map(({ options }) => options.name)).toEqual([
    'Backtested portfolio',
    'Backtested portfolio (2)',
    'Built portfolio',
  ])
})

test('a backtest’s request outlines the other sound backtests, and holds in full those that it names', () => {
  const named = backtest({ name: 'Named', objective: 'variance' })
  const all = [
    backtest({ benchmark: 'Named' }),
    named,
    backtest({ benchmark: 'A mix' }),
    backtest({ backtest: { cost: -1 } }),
    backtest({ backtest: undefined }),
  ]
  for (const options of all) analyses.add(options)
  expect(analyses.runOf(analyses.all[0].options).portfolios).toEqual([named, OUTLINE])
  expect(analyses.runOf(analyses.all[4].options).portfolios).toEqual([])
})

test('another backtest neither stops a run nor revives a cancelled one, and is told of afterwards', async () => {
  for (const name of ['Running', 'Cancelled']) analyses.add(backtest({ name }))
  analyses.all[1].cancel()
  await vi.waitFor(() => expect(callsOf('Running')).toHaveLength(1))
  analyses.add(backtest({ name: 'New' }))
  await vi.waitFor(() => expect(callsOf('New')).toHaveLength(1))
  expect(workbench.cancel).not.toHaveBeenCalled()
  expect(callsOf('Cancelled')).toEqual([])

  callsOf('Running')[0].answer()
  await vi.waitFor(() => expect(callsOf('Running')).toHaveLength(2))
  expect(callsOf('Running')[1].input.portfolios).toEqual([OUTLINE, OUTLINE])
  callsOf('Running')[1].answer()
  await vi.waitFor(() => expect(analyses.all[0].state.status).toBe('done'))

  analyses.all[2].options.backtest.cost = 0.5
  await vi.waitFor(() => expect(callsOf('New')).toHaveLength(2))
  expect(callsOf('Running')).toHaveLength(2)
})

test('a long analysis waits to be asked, and one that waited only for it then goes on by itself', async () => {
  analyses.add(backtest({ name: 'Long' }))
  analyses.add(backtest({ name: 'Dependent', benchmark: 'Long' }))
  await vi.waitFor(() => expect(calls).toHaveLength(2))
  for (const { answer } of calls) answer({ failure: { kind: 'long', message: 'An hour.' } })
  const waiting = { status: 'waiting', message: 'An hour.' }
  await vi.waitFor(() => expect(analyses.all.map(({ state }) => state)).toEqual([waiting, waiting]))

  void analyses.all[0].run({ isAsked: true })
  await vi.waitFor(() => expect(callsOf('Long')).toHaveLength(2))
  callsOf('Long')[1].answer()
  await vi.waitFor(() => expect(callsOf('Dependent')).toHaveLength(2))
  expect(calls.map(({ input }) => input.isAsked)).toEqual([false, false, true, false])
})

test('what is held today follows a change of name', () => {
  analyses.add(backtest({ holdings: 'Old' }))
  analyses.add(backtest({ holdings: { name: 'Now', weights: { Old: 1 } } }))
  analyses.followRenaming(new Map([['Old', 'New']]))
  expect(analyses.all.map(({ options }) => options.holdings)).toEqual([
    'New',
    { name: 'Now', weights: { New: 1 } },
  ])
})
