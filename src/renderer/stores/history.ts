import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Mix, Removed } from '@core/data/options'
import type { Letterhead } from '@core/document/options'
import { plain } from '../host/request'
import { useAnalyses, type ListedAnalysis } from './analyses'
import { useData, type DataSource } from './data'
import { useLetterhead } from './letterhead'

const MOST_STEPS = 200

interface Step {
  sources: DataSource[]
  mixes: Mix[]
  removed: Removed[]
  listed: ListedAnalysis[]
  letterhead: Letterhead
  selectedId?: number
  fingerprint: string
  /** The field that was being typed in. Letters typed into one field make a single step. */
  typingIn?: string
}

/** This store gives undo and redo. It watches the work rather than each edit, so a new control needs no code for it. */
export const useHistory = defineStore('history', () => {
  const [data, analyses, letterhead] = [useData(), useAnalyses(), useLetterhead()] as const
  const fingerprint = computed(() =>
    JSON.stringify([data.entries, data.mixes, analyses.listed, letterhead.kept]),
  )
  let typingIn: string | undefined

  const now = (): Step => ({
    sources: data.sources,
    mixes: data.mixes,
    removed: data.removed,
    listed: plain(analyses.listed),
    letterhead: { ...letterhead.fields },
    selectedId: analyses.selectedId,
    fingerprint: fingerprint.value,
    typingIn,
  })
  const steps = shallowRef([now()])
  const at = ref(0)

  function record(): void {
    const last = steps.value[at.value]
    if (fingerprint.value !== last.fingerprint) {
      const goesOn =
        typingIn !== undefined && typingIn === last.typingIn && at.value === steps.value.length - 1
      steps.value = [...steps.value.slice(0, at.value + Number(!goesOn)), now()].slice(-MOST_STEPS)
      at.value = steps.value.length - 1
    }
    typingIn = undefined
  }
  watch(fingerprint, record)

  function move(by: 1 | -1): void {
    record()
    const [from, to] = [at.value, at.value + by]
    if (to < 0 || to >= steps.value.length) return
    at.value = to
    const { sources, mixes, removed, listed } = steps.value[to]
    Object.assign(data, { sources, mixes, removed })
    letterhead.fields = { ...steps.value[to].letterhead }
    // The later of the two steps knows which analysis the edit was made in.
    const shown = [Math.max(from, to), to].map((step) => steps.value[step].selectedId)
    const gained = listed.find(({ id }) => !analyses.listed.some((other) => other.id === id))
    analyses.become(plain(listed), [gained?.id, ...shown])
  }

  function startAfresh(): void {
    steps.value = [now()]
    at.value = 0
  }

  return {
    fingerprint,
    canUndo: computed(() => at.value > 0),
    canRedo: computed(() => at.value < steps.value.length - 1),
    /** The hashes of all the files that undo or redo may still need. */
    hashes: computed(() => [
      ...new Set(steps.value.flatMap(({ sources }) => sources.flatMap(({ entry }) => entry.sha256 ?? []))),
    ]),
    undo: () => move(-1),
    redo: () => move(1),
    noteTyping: (field: string): void => void (typingIn = field),
    startAfresh,
  }
})
