import type { Analysis } from '../analysis'
import { computeSimulation } from './compute'
import { simulationSchema, type SimulationOptions } from './options'
import { presentSimulation } from './present'
import type { SimulationResult } from './result'
import { momentsTask, pooledErrorsTask, replicationsTask } from './tasks'

export const simulation = {
  schema: simulationSchema,
  tasks: [momentsTask, replicationsTask, pooledErrorsTask],
  compute: computeSimulation,
  present: presentSimulation,
} satisfies Analysis<SimulationOptions, SimulationResult>
