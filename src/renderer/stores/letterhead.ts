import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { Letterhead } from '@core/document/options'

/** The title, author, date and logo of the project's reports. */
export const useLetterhead = defineStore('letterhead', () => {
  const fields = ref<Letterhead>({})
  /** A project without any of them is saved without the key. */
  const kept = computed(() => (Object.values(fields.value).some(Boolean) ? fields.value : undefined))
  return { fields, kept }
})
