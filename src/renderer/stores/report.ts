import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { REPORT_FORMATS } from '@core/document/fileKinds'
import { request, saveFile } from '../host/request'
import { useAnalyses } from './analyses'
import { useData } from './data'
import { useNotices } from './notices'
import { useProject } from './project'

const FORMAT_KEY = 'reportFormat'

export const useReport = defineStore('report', () => {
  const [data, analyses, project, notices] = [useData(), useAnalyses(), useProject(), useNotices()] as const
  const isDialogOpen = ref(false)
  const isBrief = ref(true)
  const format = ref(
    REPORT_FORMATS.find((one) => one === localStorage.getItem(FORMAT_KEY)) ?? REPORT_FORMATS[0],
  )
  watch(format, (chosen) => localStorage.setItem(FORMAT_KEY, chosen))
  const running = shallowRef<AbortController>()
  const share = ref(0)
  const hasResults = computed(() =>
    analyses.all.some(({ options }) => options.kind === 'simulation' || data.sources.length > 0),
  )
  const canExport = computed(() => hasResults.value && !running.value)

  /** The dialog closes first, so that the work can go on while a long report is written. */
  async function exportReport(): Promise<void> {
    const { signal } = (running.value = new AbortController())
    const input = { ...project.work(), format: format.value, brief: isBrief.value }
    const name = `${project.name} ${input.brief ? 'briefing' : 'report'}.${input.format}`
    isDialogOpen.value = false
    share.value = 0
    notices.confirm('')
    await notices.attempt(async () => {
      const bytes = await request('report', input, { signal, onProgress: (done) => (share.value = done) })
      if (await saveFile({ name, bytes })) notices.confirm('The report is saved.')
    })
    running.value = undefined
  }

  return { isDialogOpen, isBrief, format, running, share, canExport, exportReport }
})
