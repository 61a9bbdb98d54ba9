<script setup lang="ts">
// Shows the pages of the real PDF, so that what is seen is what is saved.
import { computed, ref, shallowRef, watch } from 'vue'
import { usualTitle } from '@core/document/options'
import { explainFailure, settle } from '@core/errors'
import { countOf } from '@core/text'
import { request } from '../host/request'
import { useProject } from '../stores/project'
import { useReport } from '../stores/report'
import type { PdfPages } from './pdfPages'

const [project, report] = [useProject(), useReport()] as const
const pages = shallowRef<PdfPages>()
const problem = ref('')
/** The share of the analyses that have run, while the preview is being made. */
const share = ref<number>()

const work = computed(() => {
  const { report: letterhead, ...rest } = project.work()
  return { ...rest, report: { ...letterhead, title: letterhead?.title ?? usualTitle(report.isBrief) } }
})

watch(
  work,
  async (wanted, _, onCleanup) => {
    const controller = new AbortController()
    const { signal } = controller
    onCleanup(() => controller.abort())
    share.value = 0
    const outcome = await settle(async () => {
      const control = { signal, onProgress: (done: number) => (share.value = done) }
      const [bytes, { pagesOf }] = await Promise.all([
        request('report', { ...wanted, format: 'pdf', brief: true }, control),
        import('./pdfPages'),
      ])
      return pagesOf(bytes, signal)
    })
    if (signal.aborted) return
    share.value = undefined
    pages.value = 'value' in outcome ? outcome.value : undefined
    problem.value = 'failure' in outcome ? explainFailure(outcome.failure) : ''
  },
  { immediate: true },
)

const status = computed(() => {
  if (share.value !== undefined)
    return `Preparing the preview…${share.value > 0 ? ` ${Math.floor(share.value * 100)}%` : ''}`
  if (!pages.value) return ''
  const { count, pictures } = pages.value
  const shown = pictures.length < count ? `, of which the first ${pictures.length} are shown` : ''
  return [
    `The briefing has ${countOf(count, 'page')}${shown}.`,
    ...(report.isBrief ? [] : ['The appendix will follow.']),
    ...(report.format === 'pdf' ? [] : ['This is the PDF; other formats look a little different.']),
  ].join(' ')
})
</script>

<template>
  <section class="preview stack" aria-label="Preview" tabindex="0" :aria-busy="share !== undefined">
    <p class="help" role="status">{{ status }}</p>
    <p v-if="problem" class="problem" role="alert">There is no preview. {{ problem }}</p>
    <img v-for="(picture, at) in pages?.pictures" :key="at" :src="picture" :alt="`Page ${at + 1}`" />
  </section>
</template>

<style scoped>
.preview {
  padding: 20px;
  overflow-y: auto;
  outline-offset: -2px;
  background: var(--rail);
}
img {
  flex: none;
  width: 100%;
  box-shadow: 0 1px 4px #0005;
}
[aria-busy='true'] img {
  opacity: 0.5;
}
</style>
