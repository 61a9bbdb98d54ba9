import type { OptionsOf } from '@core/analyses/registry'
import type { Mix } from '@core/data/options'
import type { Roles } from './series'

export const equalWeights = (names: readonly string[]): Mix => ({
  name: 'Equal weights',
  weights: Object.fromEntries(names.map((name) => [name, 1 / names.length])),
})

interface Facts {
  name: string
  meanReturn: number | null
  missing: number
}

/**
 * A benchmark is never dropped for its gaps, so a few series with gaps stay out of it. Otherwise “Drop the series”
 * could not win their rows back.
 */
function neutralBenchmark(names: readonly string[], series: readonly Facts[]): Mix {
  const complete = names.filter((name) => series.some((one) => one.name === name && one.missing === 0))
  if (complete.length === names.length || 2 * complete.length <= names.length) return equalWeights(names)
  return { ...equalWeights(complete), name: `Equal weights of ${complete.length} series` }
}

/**
 * A first portfolio aims to dominate a benchmark, because the least risk alone is mostly cash. The benchmark is the
 * market. Equal weights stand in where there is none, or where it earned the most, so that no long-only mix can beat it.
 */
export function firstPortfolio(
  { benchmark, isMarket, investments, riskFree }: Roles,
  series: readonly Facts[],
): OptionsOf<'portfolio'> {
  const meanOf = (wanted: string): number => series.find(({ name }) => name === wanted)?.meanReturn ?? NaN
  const isUsersMix = !series.some(({ name }) => name === benchmark)
  const isBeatable = investments.length > 1 && investments.some((name) => meanOf(name) > meanOf(benchmark))
  const all = series.flatMap(({ name }) => (name === benchmark || investments.includes(name) ? name : []))
  return {
    kind: 'portfolio',
    objective: 'dominate',
    ...(isUsersMix || (isMarket && isBeatable)
      ? { assets: investments, benchmark }
      : { assets: all, benchmark: neutralBenchmark(all, series) }),
    riskFree,
  }
}
