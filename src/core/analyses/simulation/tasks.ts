import { refusalOr, type Refusal } from '../../errors'
import { ownMomentsOf, type OwnMoments } from '../../models/designs/ownMoments'
import { loadHighs } from '../../portfolio/solvers/highs'
import type { Slice } from '../../resampling/slices'
import { defineTask } from '../../task'
import { scenarioOf, type DesignPoint, type Experiment } from './experiment'
import { pooledErrors } from './rates'
import { replicate } from './replication'
import type { Replication } from './tester'

export const momentsTask = defineTask(
  'simulation.moments',
  async ({ assets, portfolio }: { assets: Float64Array[]; portfolio: 'tangency' | 'equal' }) =>
    ownMomentsOf(await loadHighs(), assets, portfolio),
)

export const replicationsTask = defineTask(
  'simulation.replications',
  async (input: Slice & { experiment: Experiment; designPoint: DesignPoint; moments?: OwnMoments }) => {
    const { experiment, designPoint, moments, first, count } = input
    const scenario = scenarioOf(experiment, moments)
    const outcomes: (Replication | Refusal)[] = []
    for (let number = first; number < first + count; number++)
      outcomes.push(await refusalOr(() => replicate(experiment, scenario, designPoint, number)))
    return outcomes
  },
)

export const pooledErrorsTask = defineTask('simulation.pooledErrors', pooledErrors)
