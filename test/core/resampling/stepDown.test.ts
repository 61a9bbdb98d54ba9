import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chunksOf, range } from '@core/numeric'
import { scaledTests, StepDown } from '@core/resampling/stepDown'
import { SEEDED } from '../../support/definitions'

const DRAWS = 19
const size = fc.nat(12)
const claims = fc.array(
  fc.record({
    statistic: fc.nat(20),
    draws: fc.array(size, { minLength: DRAWS, maxLength: DRAWS }).filter((draws) => draws.some(Boolean)),
  }),
  { minLength: 1, maxLength: 6 },
)

function adjusted(given, mostHeld) {
  const stepDown = new StepDown(given.length, DRAWS, mostHeld)
  for (const positions of chunksOf(range(given.length).reverse(), 2)) {
    const statistics = positions.map((position) => given[position].statistic)
    const draws = positions.map((position) => Float64Array.from(given[position].draws))
    stepDown.add(positions, scaledTests(statistics, draws, stepDown.isSingleStep))
  }
  return stepDown.pValues()
}

function scaled({ statistic, draws }) {
  const scale = Math.hypot(...draws) / Math.sqrt(DRAWS)
  return { value: statistic / scale, draws: draws.map((draw) => draw / scale) }
}

const pAgainst = ({ value }, family) =>
  (1 + family[0].draws.filter((_, at) => family.some(({ draws }) => draws[at] >= value - 1e-9)).length) /
  (DRAWS + 1)

test('each p is the largest of those that it and larger values get against the claims that are left', () => {
  fc.assert(
    fc.property(claims, (given) => {
      const all = given.map(scaled)
      const alone = all.map((claim) =>
        pAgainst(
          claim,
          all.filter(({ value }) => value <= claim.value),
        ),
      )
      expect(adjusted(given)).toEqual(
        all.map((claim) => Math.max(...alone.filter((_, other) => all[other].value >= claim.value))),
      )
    }),
    SEEDED,
  )
})

test('with too many draws to hold, each claim meets the maxima over all', () => {
  fc.assert(
    fc.property(claims, (given) => {
      const all = given.map(scaled)
      expect(adjusted(given, 1)).toEqual(all.map((claim) => pAgainst(claim, all)))
    }),
    SEEDED,
  )
})

test('draws that are all 0 reject any gap, and nothing without one', () => {
  const still = new Array(DRAWS).fill(0)
  expect(
    adjusted([
      { statistic: 1, draws: still },
      { statistic: 0, draws: still },
    ]),
  ).toEqual([0.05, 1])
})
