import { defineStore } from 'pinia'
import { ref } from 'vue'
import { explainFailure, settle } from '@core/errors'

/** Errors that belong to no single analysis, such as a file that cannot be read. */
export const useNotices = defineStore('notices', () => {
  const messages = ref<string[]>([])

  /** Does the work, and shows its error if it fails. */
  async function attempt(work: () => Promise<void>): Promise<void> {
    const outcome = await settle(work)
    if (!('failure' in outcome) || outcome.failure.kind === 'cancelled') return
    messages.value = [...new Set([...messages.value, explainFailure(outcome.failure)])]
  }

  const clear = (): void => void (messages.value = [])

  return { messages, attempt, clear }
})
