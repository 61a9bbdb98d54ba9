import { expect, test } from 'vitest'
import { compare } from '../../../support/analyse'
import { normals } from '../../../support/data'

const ROWS = 400
const resampling = { draws: 199 }
// Gold earns far more than cash, but only gold ever falls below the threshold.
const columns = {
  Cash: normals(1, ROWS, 0.1, 0.05),
  Gold: normals(2, ROWS, 3, 4),
  Market: normals(3, ROWS, -1, 4),
}
const againstMarket = { series: ['Cash', 'Gold'], criterion: 1, resampling }
const distress = { threshold: -1, assets: ['Market'] }

test('a verdict says that outcomes above the threshold were not judged', async () => {
  const { verdict } = await compare(columns, { ...againstMarket, distress })
  expect(verdict.sentence).toBe(
    'In periods of distress, judged on outcomes up to −1%, Cash is better than Gold for every investor who prefers more to less, as far as 195 such months can show.',
  )
})

test.each([
  [[-8, 5], 'from −8% up to −1%,'],
  [[null, -2], 'up to −2%,'],
])('the range %j ends at the threshold at the latest', async (range, words) => {
  const { verdict } = await compare(columns, { ...againstMarket, distress, range })
  expect(verdict.sentence).toContain(`judged on outcomes ${words}`)
})

const mix = (Gold, Market) => ({ name: 'Mix', weights: { Gold, Market } })

test.each([
  ['the marking assets', { series: ['Gold', 'Market'] }],
  ['long-only mixes of them', { series: ['Gold', mix(0.3, 0.7)] }],
  ['residuals', { series: ['Cash', 'Gold'], distress, residuals: { factors: ['Market'] } }],
])('no outcome of %s is left out', async (_, settings) => {
  const { verdict } = await compare(columns, { distress: { threshold: 1 }, resampling, ...settings })
  expect(verdict.sentence).not.toContain('judged on')
})

test('a mix with a short position can pass the threshold', async () => {
  const series = ['Gold', mix(2, -1)]
  const { verdict } = await compare(columns, { series, distress: { threshold: 1 }, resampling })
  expect(verdict.sentence).toContain('judged on outcomes up to 1%')
})
