// A thread loads only what its tasks need. Nearly every run needs these two, so they load while it is still idle.
import '@core/analyses/performance/tasks'
import '@core/import/readFile'
import type { Kind } from '@core/analyses/registry'
import { settle, type Outcome } from '@core/errors'
import type { Task } from '@core/task'

type Load = () => Promise<object>

const tasksOfKind =
  (kind: Kind): Load =>
  async () => {
    const { loadAnalysis } = await import('@core/analyses/registry')
    return (await loadAnalysis(kind)).tasks
  }

/** Where to look for a task, in order, by the first part of its name. */
const PLACES: Record<Kind, Load[]> & Partial<Record<string, Load[]>> = {
  import: [() => import('@core/import/readFileTask')],
  data: [() => import('@core/data/preview')],
  resampling: [() => import('@core/resampling/blockLength'), () => import('@core/resampling/volatility')],
  performance: [() => import('@core/analyses/performance/tasks')],
  report: [() => import('@core/report/write'), () => import('../fonts/fontsTask')],
  studyBook: [() => import('@core/studyBook/readBook'), () => import('@core/studyBook/templateTask')],
  project: [() => import('../project/archive')],
  benchmarkTest: [tasksOfKind('efficiency')],
  describe: [tasksOfKind('describe')],
  dominance: [
    () => import('@core/analyses/dominance/pairTests/tasks'),
    () => import('@core/analyses/dominance/pairTests/testBatch'),
    tasksOfKind('dominance'),
  ],
  efficiency: [tasksOfKind('efficiency')],
  admissibility: [tasksOfKind('admissibility')],
  spanning: [tasksOfKind('spanning')],
  portfolio: [tasksOfKind('portfolio')],
  simulation: [tasksOfKind('simulation')],
}

async function taskNamed(name: string): Promise<Task<unknown, unknown>> {
  for (const load of PLACES[name.split('.')[0]] ?? []) {
    const candidates = Object.values(await load()) as (Task<unknown, unknown> | undefined)[]
    const task = candidates.find((candidate) => candidate?.name === name)
    if (task) return task
  }
  throw new Error(`No task is registered as ${name}`)
}

export interface Job {
  name: string
  input: unknown
}

export default function runJob({ name, input }: Job): Promise<Outcome<unknown>> {
  return settle(async () => (await taskNamed(name)).compute(input))
}
