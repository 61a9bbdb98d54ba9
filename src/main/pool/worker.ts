import { ANALYSIS_TASKS } from '@core/analyses/registry'
import { previewTask } from '@core/data/preview'
import { settle, type Outcome } from '@core/errors'
import { readFileTask } from '@core/import/readFile'
import { drawChartTask, writeHtmlTask, writeReportTask } from '@core/report/write'
import { blockSizeTask } from '@core/resampling/blockLength'
import { volatilityTask } from '@core/resampling/volatility'
import { readStudyBookTask } from '@core/studyBook/readBook'
import { templateTask } from '@core/studyBook/templateTask'
import type { Task } from '@core/task'
import { chooseFontsTask } from '../fonts/fontsTask'
import { packProjectTask, unpackProjectTask } from '../project/archive'

const TASKS: Task<unknown, unknown>[] = [
  readFileTask,
  previewTask,
  blockSizeTask,
  volatilityTask,
  writeHtmlTask,
  writeReportTask,
  chooseFontsTask,
  drawChartTask,
  readStudyBookTask,
  templateTask,
  packProjectTask,
  unpackProjectTask,
  ...ANALYSIS_TASKS,
]

export interface Job {
  name: string
  input: unknown
}

export default function runJob({ name, input }: Job): Promise<Outcome<unknown>> {
  return settle(() => {
    const task = TASKS.find((candidate) => candidate.name === name)
    if (!task) throw new Error(`No task is registered as ${name}`)
    return task.compute(input)
  })
}
