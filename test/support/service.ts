import { unwrap } from '@core/errors'
import runJob from '@main/pool/worker'
import { StudyRun } from '@main/service/studyRun'
import { Workbench } from '@main/service/workbench'

/** A workbench whose pool is this thread. `tasks` are the names of those that it has run. */
export function workbenchInThisThread() {
  const tasks = []
  const run = async ({ name }, input) => (
    tasks.push(name),
    unwrap(await runJob({ name, input: structuredClone(input) }))
  )
  return { workbench: new Workbench({ runner: () => run, threads: 2 }), tasks }
}

/** What `dominance run --json` prints for a study file, without starting a process and a pool for it. */
export async function printedFor(path) {
  const run = await StudyRun.open(workbenchInThisThread().workbench, path, {})
  for (const index of run.study.analyses.keys()) await run.runAnalysis(index, () => undefined)
  return JSON.parse([...run.resultsJson()].join(''))
}
