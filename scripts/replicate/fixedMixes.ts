// The error rates of the efficiency test's two steps together, on designs in which the search often fails to settle.
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import { computeEfficiency } from '@core/analyses/efficiency/compute'
import { efficiencySchema } from '@core/analyses/efficiency/options'
import { isRefuted } from '@core/analyses/efficiency/outcome'
import type { OptionsOf } from '@core/analyses/registry'
import { BURN_IN, normals } from '@core/models/designs/scenario'
import { rebuild } from '@core/models/garch'
import { mean } from '@core/numeric'
import { standardErrorOf } from '@core/resampling/inference'
import { LARGEST } from '@core/resampling/methods'
import { randomStream, standardNormal } from '@core/resampling/random'
import { IN_THIS_THREAD } from '@core/task'
import { sourceFrom } from '@main/library/sources'
import { ASSETS, TWIN } from './exchangeable'
import type { Table } from './lab'
import { percent } from './markdown'

const ROWS = [120, 500]
/** Few, because the search is slow. The level is still met exactly, at 2 in 40. */
const DRAWS = 39
const DEVIATION = 4
const GARCH = { alpha: 0.1, beta: 0.85 }

/** The assets share one factor, and the benchmark has another like it. Each series adds a part of its own. */
interface Design {
  name: string
  measure: 'Size' | 'Power'
  replications: number
  settings: Partial<OptionsOf<'efficiency'>>
  ofAsset: (random: RandomGenerator, asset: number) => number
  ofBenchmark: (random: RandomGenerator) => number
}

const costAfterFirst: Design['ofAsset'] = (random, asset) =>
  asset > 0 ? -Math.abs(standardNormal(random)) : 0
/** Every long-only mix of independent Cauchy variables is the same Cauchy variable again. */
const cauchy = (random: RandomGenerator): number => standardNormal(random) / standardNormal(random)

const DESIGNS: Design[] = [
  {
    name: 'One twin',
    measure: 'Size',
    replications: 300,
    settings: { criterion: 1 },
    ofAsset: costAfterFirst,
    ofBenchmark: () => 0,
  },
  {
    name: 'Every mix a twin',
    measure: 'Size',
    replications: 200,
    settings: { criterion: 1, effort: 'quick' },
    ofAsset: cauchy,
    ofBenchmark: cauchy,
  },
  {
    name: 'Short positions',
    measure: 'Size',
    replications: 300,
    settings: { criterion: 2, bounds: { min: -0.1 } },
    ofAsset: (random) => DEVIATION * standardNormal(random),
    ofBenchmark: (random) => (DEVIATION * standardNormal(random)) / Math.sqrt(ASSETS.length),
  },
  {
    name: 'One twin, ahead',
    measure: 'Power',
    replications: 100,
    settings: { criterion: 1 },
    ofAsset: costAfterFirst,
    ofBenchmark: () => -DEVIATION / 5,
  },
]

function factorOf(rows: number, isGarch: boolean, random: RandomGenerator): Float64Array {
  const { alpha, beta } = isGarch ? GARCH : { alpha: 0, beta: 0 }
  const firstVariance = DEVIATION ** 2
  const model = { omega: firstVariance * (1 - alpha - beta), alpha, beta, firstVariance }
  return rebuild(normals(BURN_IN + rows, random), { ...model, mean: 0, ar: 0, ma: 0 }).slice(BURN_IN)
}

/** The values are plain numbers, because a Cauchy variable can pass any limit on a loss. */
function testSample(design: Design, rows: number, isGarch: boolean, random: RandomGenerator) {
  const seed = uniformInt(random, 0, LARGEST.seed)
  const shared = factorOf(rows, isGarch, random)
  const columns = {
    [TWIN]: factorOf(rows, isGarch, random).map((value) => value + design.ofBenchmark(random)),
    ...Object.fromEntries(
      ASSETS.map((name, asset) => [name, shared.map((value) => value + design.ofAsset(random, asset))]),
    ),
  }
  const test = { kind: 'efficiency', benchmark: TWIN, assets: ASSETS, seed, resampling: { draws: DRAWS } }
  const options = efficiencySchema.parse({ ...test, ...design.settings })
  return computeEfficiency(options, [sourceFrom(columns, 'level')], IN_THIS_THREAD)
}

export const fixedMixes: Table = {
  name: 'fixed-mixes',
  columns: [
    'Measure',
    'Design',
    'Returns',
    'Rows',
    'Replications',
    'Second step ran',
    'Search alone',
    'Both steps',
  ],
  async *rows(lab) {
    let stream = 0
    for (const design of DESIGNS) {
      for (const isGarch of [false, true]) {
        for (const rows of ROWS) {
          stream++
          const outcomes = await lab.replicate(design.replications, async (index) => {
            const result = await testSample(design, rows, isGarch, randomStream(1, index, stream))
            return [!result.certified, result.rejected, isRefuted(result)].map(Number)
          })
          const [ran, alone, both] = [0, 1, 2].map((at) => mean(outcomes.map((outcome) => outcome[at])))
          yield [
            design.measure,
            design.name,
            isGarch ? 'GARCH' : 'Independent',
            String(rows),
            String(outcomes.length),
            percent(ran),
            percent(alone),
            `${percent(both)} ± ${percent(standardErrorOf(both, outcomes.length))}`,
          ]
        }
      }
    }
  },
}
