import type { Analysis } from '../analysis'
import { groupsTask } from '../challenge/prepare'
import { computeAdmissibility } from './compute'
import { leadResamplesTask, leadTask } from './leadTasks'
import { marginalFitTask, marginalResamplesTask } from './marginalTasks'
import { admissibilitySchema, type AdmissibilityOptions } from './options'
import { presentAdmissibility } from './present'
import type { AdmissibilityResult } from './result'

export const admissibility = {
  schema: admissibilitySchema,
  tasks: [groupsTask, marginalFitTask, marginalResamplesTask, leadTask, leadResamplesTask],
  compute: computeAdmissibility,
  present: presentAdmissibility,
} satisfies Analysis<AdmissibilityOptions, AdmissibilityResult>
