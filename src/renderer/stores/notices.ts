import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { explainFailure, settle } from '@core/errors'

const STATUS_MILLISECONDS = 8000

interface Remedy {
  label: string
  take(): Promise<void>
}

/** Holds the messages that belong to no single analysis, such as that a file cannot be read or has been saved. */
export const useNotices = defineStore('notices', () => {
  const messages = ref<string[]>([])
  const remedy = shallowRef<Remedy>()
  const status = ref('')
  let fading: ReturnType<typeof setTimeout> | undefined

  function warn(message: string, offered?: Remedy): void {
    messages.value = [...new Set([...messages.value, message])]
    remedy.value = offered ?? remedy.value
  }

  /** Does the work, and shows its error if it fails. */
  async function attempt(work: () => unknown): Promise<void> {
    const outcome = await settle(work)
    if ('failure' in outcome && outcome.failure.kind !== 'cancelled') warn(explainFailure(outcome.failure))
  }

  /** Says for a while that something went well. */
  function confirm(text: string): void {
    status.value = text
    clearTimeout(fading)
    fading = setTimeout(() => (status.value = ''), STATUS_MILLISECONDS)
  }

  function clear(): void {
    messages.value = []
    remedy.value = undefined
  }

  return { messages, remedy, status, warn, attempt, confirm, clear }
})
