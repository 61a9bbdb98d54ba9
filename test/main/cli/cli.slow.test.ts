import { resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { dominance } from '../../support/cli'
import { scratchFolder } from '../../support/scratch'

const scratch = scratchFolder()
afterAll(scratch.remove)

const data = [{ file: resolve('resources/example/simulated-funds.csv') }]
const studyOf = (name, analyses) => scratch.write(name, JSON.stringify({ version: 1, data, analyses }))
const PAIR = { kind: 'dominance', series: ['Value', 'Growth'] }

test('prints the same bytes on one thread and on two, for residuals, distress and the other schemes', () => {
  const analyses = [
    { criterion: 4, contactSet: true, resampling: { method: 'moving' } },
    { criterion: 'prospect', distress: { threshold: [0, 2] }, resampling: { method: 'gaussian' } },
    { residuals: { factors: ['Market'], garch: true }, resampling: { method: 'circular', draws: 99 } },
    { paired: false },
  ].map((settings) => ({ ...PAIR, ...settings }))
  const [one, two] = ['1', '2'].map(
    (threads) => dominance('run', studyOf('more.json', analyses), '--json', '--threads', threads).stdout,
  )
  expect(JSON.parse(one).results).toHaveLength(4)
  expect(two).toBe(one)
})

test('rolling windows and simulations print the same bytes on one thread and on two', () => {
  const rolling = { window: 60, step: 50 }
  const simulation = { kind: 'simulation', sampleSizes: [40, 60], replications: 30 }
  const analyses = [
    { ...PAIR, rolling },
    {
      kind: 'efficiency',
      criterion: 1,
      benchmark: 'Market',
      assets: PAIR.series,
      to: '2004',
      rolling,
      resampling: { draws: 50 },
    },
    { ...simulation, resampling: { draws: 50 } },
    { ...simulation, design: 'ownEqual', assets: PAIR.series, approach: 'oneDraw' },
  ]
  const [one, two] = ['1', '2'].map(
    (threads) => dominance('run', studyOf('long.json', analyses), '--json', '--threads', threads).stdout,
  )
  expect(JSON.parse(one).results.map(({ windows, rates }) => (windows ?? rates).length > 1)).toEqual([
    true,
    true,
    true,
    true,
  ])
  expect(two).toBe(one)
})
