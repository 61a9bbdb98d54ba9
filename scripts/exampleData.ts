import { range } from '../src/core/numeric'
import { randomStream, standardNormal } from '../src/core/resampling/random'

const SEED = 1
const MONTHS = 420
const FIRST_YEAR = 1990

/** In percent a month. The market earns 0.55 over the risk-free rate, and volatility clusters. */
const FUNDS = [
  { name: 'Value', alpha: 0.35, beta: 0.95, noise: 1.8 },
  { name: 'Growth', alpha: -0.25, beta: 1.3, noise: 2.2 },
  { name: 'Small caps', alpha: 0.1, beta: 1.2, noise: 3 },
  { name: 'Defensive', alpha: 0.25, beta: 0.65, noise: 1.4 },
  { name: 'Property', alpha: 0, beta: 0.8, noise: 3.2 },
]

export function exampleCsv(): string {
  const random = randomStream(SEED, 0)
  const normal = (): number => standardNormal(random)
  let [variance, shock, riskFree] = [18, 0, 0.3]
  const rows = range(MONTHS).map((month) => {
    variance = 1.8 + 0.12 * shock ** 2 + 0.78 * variance
    shock = Math.sqrt(variance) * normal()
    riskFree = Math.max(0.01, 0.25 + 0.98 * (riskFree - 0.25) + 0.02 * normal())
    const premium = 0.55 + shock
    const excess = [
      premium,
      ...FUNDS.map(({ alpha, beta, noise }) => alpha + beta * premium + noise * normal()),
      0,
    ]
    const date = new Date(Date.UTC(FIRST_YEAR, month)).toISOString().slice(0, 7)
    return [date, ...excess.map((value) => (value + riskFree).toFixed(2))].join(',')
  })
  const headings = ['Date', 'Market', ...FUNDS.map(({ name }) => name), 'RF'].join(',')
  return ['Simulated monthly returns in percent (not market data)', headings, ...rows, ''].join('\n')
}
