import { unwrap } from '@core/errors'
import runJob from '@main/pool/worker'
import { Workbench } from '@main/service/workbench'

/** A workbench whose pool is this thread. `tasks` are the names of those that it has run. */
export function workbenchInThisThread() {
  const tasks = []
  const run = async ({ name }, input) => (
    tasks.push(name),
    unwrap(await runJob({ name, input: structuredClone(input) }))
  )
  return { workbench: new Workbench({ runner: () => run }), tasks }
}
