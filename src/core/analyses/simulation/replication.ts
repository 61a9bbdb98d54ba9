// A replication goes through the very code that tests a user's data, so that the rates are those of the product.
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import type { Source } from '../../data/source'
import { undatedTimeline } from '../../import/model/calendar'
import type { Unit } from '../../import/model/table'
import { isComparison } from '../../models/designs/catalogue'
import type { Scenario } from '../../models/designs/scenario'
import { extent } from '../../numeric'
import { LARGEST } from '../../resampling/methods'
import { randomStream } from '../../resampling/random'
import { IN_THIS_THREAD, type RunContext } from '../../task'
import { compareAll } from '../dominance/compare'
import { computeDominance } from '../dominance/compute'
import { dominanceSchema } from '../dominance/options'
import { chooseRows } from '../dominance/rows'
import { benchmarkTest } from './benchmarkTest'
import { partOf } from './claims'
import { resamplingAt, type DesignPoint, type Experiment } from './experiment'
import { spanningTest } from './spanningTest'
import { statementsOf } from './statements'
import type { Draw, Replication, Tester } from './tester'

/** The random stream for simulated data. Bootstrap draws use streams from 0 up, so the two never coincide. */
const DATA_STREAM = -1

export async function replicate(
  experiment: Experiment,
  scenario: Scenario,
  { sampleSize, blockSize }: DesignPoint,
  number: number,
): Promise<Replication> {
  const { test, criterion, alpha, approach } = experiment
  const random = randomStream(experiment.seed, number, DATA_STREAM)
  const seed = uniformInt(random, 0, LARGEST.seed)
  const source = sourceOf(
    scenario.generate(sampleSize, random),
    sampleSize,
    test === 'headline' ? 'percent' : 'level',
  )
  const resampling = resamplingAt(experiment, blockSize)
  const draws: Draw[] = []
  const collect: RunContext['collect'] = (statistic, [draw]) => void draws.push([statistic, draw])
  const context = { ...IN_THIS_THREAD, ...(approach === 'oneDraw' && { collect }) }
  const tester = isComparison(test) ? compare : test === 'spanning' ? spanningTest : benchmarkTest
  const tested = await tester(experiment, scenario, { criterion, alpha, seed, resampling }, source, context)
  return approach === 'oneDraw' ? { pValues: [], draws: byClaim(experiment, draws), warnings: [] } : tested
}

const compare: Tester = async (experiment, scenario, common, source, context) => {
  const { test, distress, residuals, distance, contactSet, numericalDelta, paired, riskAversion } = experiment
  const { series, factors = residuals?.factor ? ['Factor'] : undefined } = partOf(scenario.comparison)
  const options = dominanceSchema.parse({
    kind: 'dominance',
    series,
    residuals: { factors, garch: residuals?.garch },
    distress: distress && { ...distress, assets: series },
    ...{ distance, contactSet, numericalDelta, paired, riskAversion, ...common },
  })
  const whole = test === 'headline' ? await computeDominance(options, [source], context) : undefined
  const { pairs, maximality, warnings } =
    whole ?? (await compareAll(options, chooseRows(options, [source]), context)).result
  if (test === 'maximality')
    return { pValues: [maximality.pValue, maximality.pValuePublished ?? []].flat(), warnings }
  const stated = whole && statementsOf(experiment, scenario).map((statement) => statement.isMadeIn(whole))
  const pValues = pairs.map(({ pValueAdjusted }) => pValueAdjusted)
  return { pValues: series.length > 2 ? [extent(pValues)[0]] : pValues, stated, warnings }
}

function byClaim({ test }: Experiment, draws: Draw[]): Draw[][] {
  if (test !== 'maximality') return draws.map((draw) => [draw])
  const least = (side: 0 | 1): number => extent(draws.map((draw) => draw[side]))[0]
  return [draws, [[least(0), least(1)]]]
}

/**
 * Wraps simulated columns as an undated file. The unit `level` skips the unit checks and the performance figures, so
 * `percent` is used only when the headline is under test.
 */
function sourceOf(columns: Record<string, Float64Array>, rows: number, unit: Unit): Source {
  const file = 'the simulated sample'
  const timeline = undatedTimeline(rows)
  const plain = { file, unit, excess: false, derived: false, timeline, warnings: [] }
  const series = Object.entries(columns).map(([name, returns]) => ({ ...plain, name, returns }))
  return { file, sha256: '', table: '', timeline, settings: {}, series }
}
