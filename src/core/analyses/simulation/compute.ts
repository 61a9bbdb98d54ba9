import { buildSample, type Sample } from '../../data/sample'
import type { Source } from '../../data/source'
import { InputError, isRefusal, withoutRefusals, type Refusal } from '../../errors'
import { forEachPiece, type RunContext } from '../../task'
import { formatCount } from '../../text'
import { byAsset } from '../common/holdings'
import { claimsOf } from './claims'
import { designPointsOf, experimentOf, scenarioOf, type DesignPoint } from './experiment'
import type { SimulationOptions } from './options'
import { drawsFor, ratesOf, statementRatesOf } from './rates'
import type { Replication } from './tester'
import type { SimulationResult } from './result'
import { statementsOf } from './statements'
import { momentsTask, pooledErrorsTask, replicationsTask } from './tasks'
import { simulationWarnings } from './warnings'

/** Enough pieces that results arrive steadily, and few enough that sending them costs nothing. */
const PIECES_PER_DESIGN_POINT = 100
/** If this many replications are refused before any runs, the settings are at fault and not the samples. */
const REFUSALS_TO_GIVE_UP = 10

type Outcomes = (Replication | Refusal)[]

export async function computeSimulation(
  options: SimulationOptions,
  sources: readonly Source[],
  context: RunContext,
): Promise<SimulationResult> {
  const { kind, replications, alpha, seed } = options
  const experiment = experimentOf(options)
  const own = await ownPopulation(options, sources, context)
  const moments = own?.moments
  const scenario = scenarioOf(experiment, moments)
  const claims = claimsOf(experiment, scenario)
  const designPoints = designPointsOf(options)
  const outcomes = designPoints.map((): Outcomes => [])
  const settled = {
    kind,
    ...experiment,
    observations: Math.max(...options.sampleSizes),
    replications,
    population: own?.population,
  }
  const ratesIn = (designPoint: DesignPoint, index: number) =>
    ratesOf(designPoint, claims, withoutRefusals(outcomes[index]), alpha)

  const size = Math.ceil(replications / PIECES_PER_DESIGN_POINT)
  const pieces = designPoints.length * Math.ceil(replications / size)
  let done = 0
  // The design points take turns, so that all the partial rates gain precision together.
  await forEachPiece(pieces, async (piece) => {
    const [index, first] = [piece % designPoints.length, Math.floor(piece / designPoints.length) * size]
    const slice = { first, count: Math.min(size, replications - first) }
    const arrived = await context.run(replicationsTask, {
      experiment,
      moments,
      designPoint: designPoints[index],
      ...slice,
    })
    arrived.forEach((outcome, offset) => (outcomes[index][first + offset] = outcome))
    checkCanRun(designPoints[index], outcomes[index], replications)
    context.progress(++done / pieces, () => ({
      ...settled,
      rates: designPoints.flatMap(ratesIn),
      isPartial: true,
      warnings: [],
    }))
  })

  const rates = await Promise.all(
    designPoints.map(async (designPoint, index) => {
      if (experiment.approach === 'full') return ratesIn(designPoint, index)
      const byClaim = claims.map((_, claim) => drawsFor(withoutRefusals(outcomes[index]), claim))
      const errors = await context.run(pooledErrorsTask, { byClaim, alpha, seed })
      return ratesIn(designPoint, index).map((rate, claim) => ({ ...rate, standardError: errors[claim] }))
    }),
  )
  const warnings = [...(own?.warnings ?? []), ...simulationWarnings(experiment, designPoints, outcomes)]
  const checked = experiment.test === 'headline' ? statementsOf(experiment, scenario) : undefined
  const statements =
    checked &&
    designPoints.flatMap((designPoint, index) =>
      statementRatesOf(designPoint, checked, withoutRefusals(outcomes[index])),
    )
  return { ...settled, rates: rates.flat(), statements, warnings }
}

/** Only the first replications are looked at, so that the outcome does not hang on which thread was faster. */
function checkCanRun({ sampleSize }: DesignPoint, outcomes: Outcomes, replications: number): void {
  const needed = Math.min(REFUSALS_TO_GIVE_UP, replications)
  const refusals = outcomes.slice(0, needed).filter(isRefusal)
  if (refusals.length === needed)
    throw new InputError(
      `Samples of ${formatCount(sampleSize)} rows (sampleSizes) cannot be tested. ${refusals[0].refusal}`,
    )
}

/** Only a design that imitates the user's data has a sample. */
export const populationSample = (
  options: SimulationOptions,
  sources: readonly Source[],
): Sample | undefined =>
  options.assets &&
  buildSample(sources, options, { required: [], list: options.assets, fewestListed: 2, listName: 'assets' })

async function ownPopulation(options: SimulationOptions, sources: readonly Source[], { run }: RunContext) {
  const sample = populationSample(options, sources)
  if (!sample) return undefined
  const { listed, summary, warnings } = sample
  const portfolio = options.design === 'ownEqual' ? 'equal' : 'tangency'
  const moments = await run(momentsTask, { assets: listed.map(({ returns }) => returns), portfolio })
  const weights = byAsset(
    listed.map(({ name }) => name),
    moments.weights,
  )
  return { moments, population: { ...summary, weights }, warnings }
}
