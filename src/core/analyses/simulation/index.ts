import type { Analysis } from '../analysis'
import { computeSimulation } from './compute'
import { simulationCost } from './cost'
import { methodOf } from './method'
import type { SimulationOptions } from './options'
import { presentSimulation } from './present'
import type { SimulationResult } from './result'
import { momentsTask, pooledErrorsTask, replicationsTask } from './tasks'

export const simulation = {
  tasks: [momentsTask, replicationsTask, pooledErrorsTask],
  cost: simulationCost,
  compute: computeSimulation,
  present: presentSimulation,
  methodInBrief: methodOf,
} satisfies Analysis<SimulationOptions, SimulationResult>
