// Designs for the spanning test. A candidate is a mix of the held assets plus noise of its own with a mean of 0, which no
// risk-averse investor wants. One that follows stocks alone has the highest mean too, so the null is on its boundary.
import { range } from '../../numeric'
import { garchFrom } from './garchFrom'
import { BURN_IN, normals, type Design, type Scenario, type Setup } from './scenario'

const BONDS = { mean: 0.35, deviation: 1.5 }
const STOCKS = { mean: 0.7, deviation: 4.5 }

type ToReturns = (shocks: Float64Array, mean: number, deviation: number) => Float64Array

function candidatesOf(setup: Setup, burnIn: number, toReturns: ToReturns): Scenario {
  const { candidates, shareOfStocks, trackingError, extraReturn } = setup
  const added = range(candidates).map((index) => `Candidate ${index + 1}`)
  return {
    generate(rows, random) {
      const drawn = ({ mean, deviation }: typeof BONDS): Float64Array =>
        toReturns(normals(rows + burnIn, random), mean, deviation).slice(burnIn)
      const [Bonds, Stocks] = [BONDS, STOCKS].map(drawn)
      const columns = added.map((name, index) => {
        const own = drawn({ mean: index === 0 ? extraReturn : 0, deviation: trackingError })
        const followed = (row: number): number =>
          shareOfStocks * Stocks[row] + (1 - shareOfStocks) * Bonds[row]
        return [name, own.map((value, row) => value + followed(row))] as const
      })
      return { Bonds, Stocks, ...Object.fromEntries(columns) }
    },
    spanning: { assets: ['Bonds', 'Stocks'], added, truth: extraReturn > 0 ? 'false' : 'true' },
  }
}

export const addedFunds: Design = (setup) =>
  candidatesOf(setup, 0, (shocks, mean, deviation) => shocks.map((shock) => mean + deviation * shock))

export const garchAddedFunds: Design = (setup) => candidatesOf(setup, BURN_IN, garchFrom(setup))
