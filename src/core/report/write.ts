import { defineTask } from '../task'
import type { Report } from './document/model'

export const writeHtmlTask = defineTask('report.html', async (report: Report) => {
  // The chart library is slow to load, and only a report needs it.
  const { writeHtml } = await import('./html')
  return new TextEncoder().encode(writeHtml(report))
})
