import type { Source } from '../data/source'
import { defineTask } from '../task'

export const templateTask = defineTask('studyBook.template', async (example: Source) =>
  (await import('./template')).templateOf(example),
)
