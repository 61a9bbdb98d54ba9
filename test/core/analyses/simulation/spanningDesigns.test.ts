import { expect, test } from 'vitest'
import { DESIGN_WORDS } from '@core/models/designs/catalogue'
import { DESIGN_OF } from '@core/models/designs'
import { difference, mean, standardDeviation, weightedSum } from '@core/numeric'
import { randomStream } from '@core/resampling/random'
import { simulate } from '../../../support/analyse'

const QUICK = { design: 'addedFunds', sampleSizes: [40], replications: 10 }

test.each(['addedFunds', 'garchAddedFunds'])(
  '%s gives only its first candidate the extra return',
  (design) => {
    const changed = { candidates: 2, extraReturn: 0.5, shareOfStocks: 0.25, trackingError: 1 }
    const columns = DESIGN_OF[design]({ ...DESIGN_WORDS[design].parameters, ...changed }).generate(
      40_000,
      randomStream(1, 0),
    )
    const followed = weightedSum([columns.Stocks, columns.Bonds], [0.25, 0.75])
    const own = [1, 2].map((number) => difference(columns[`Candidate ${number}`], followed))
    expect(mean(own[0])).toBeCloseTo(0.5, 1)
    expect(mean(own[1])).toBeCloseTo(0, 1)
    expect(standardDeviation(own[1])).toBeCloseTo(1, 1)
  },
)

test('a large extra return is caught, and credited to the right candidate', async () => {
  const { result, rates } = await simulate({ ...QUICK, parameters: { candidates: 2, extraReturn: 4 } })
  expect(result.rates.map(({ truth }) => truth)).toEqual(['false', 'false', 'true'])
  expect(rates.slice(0, 2)).toEqual([1, 1])
  expect(rates[2]).toBeLessThanOrEqual(0.2)
})

test.each([
  [{ resampling: { method: 'iid' } }, /bootstrap cannot test/],
  [{ criterion: 3 }, /\(criterion\) to 2/],
  [{ approach: 'oneDraw' }, /Subsampling makes no draws\. Run the whole test/],
])('a simulation of spanning refuses %j', async (settings, message) => {
  await expect(simulate({ ...QUICK, ...settings })).rejects.toThrow(message)
})
