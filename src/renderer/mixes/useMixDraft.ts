import { computed, reactive, ref } from 'vue'
import type { Mix } from '@core/data/options'
import { freeName, quote } from '@core/text'
import { percentage } from '../controls/formats'
import { statesWeights, usualNameOf } from '../controls/mixWords'
import { useAnalyses } from '../stores/analyses'
import { useNames } from '../stores/names'

/** The text is what the field shows. The weight is null while that is no number, and may have more digits. */
interface Part {
  text: string
  weight: number | null
}

/** A mix as it is being typed. */
export function useMixDraft(original?: Mix) {
  const [analyses, names] = [useAnalyses(), useNames()] as const
  const parts = reactive(new Map<string, Part>())

  function setWeights(given: Iterable<readonly [string, number]>): void {
    parts.clear()
    for (const [part, weight] of given) parts.set(part, { text: percentage.show(weight), weight })
  }
  setWeights(Object.entries(original?.weights ?? {}))

  function type(part: string, text: string): void {
    // An emptied part keeps its place, so that typing it again does not turn 60/40 into 40/60.
    const number = text.trim().replace(/[.,]$/, '')
    parts.set(part, { text, weight: number === '' ? 0 : percentage.parse(number) })
  }

  const held = computed(() =>
    [...parts].flatMap(([part, { weight }]) => (weight ? [[part, weight] as const] : [])),
  )
  const weights = computed(() => Object.fromEntries(held.value))
  const total = computed(() => held.value.reduce((sum, [, weight]) => sum + weight, 0))
  const scaleToWhole = (): void =>
    setWeights(held.value.map(([part, weight]) => [part, weight / total.value]))

  // A name that states the weights follows them, so that a mix named 60/40 does not come to hold 70/30.
  const isFromWeights = original !== undefined && statesWeights(original)
  const typedName = ref(isFromWeights ? '' : (original?.name ?? ''))
  const defaultName = computed(() => {
    if (isFromWeights && JSON.stringify(weights.value) === JSON.stringify(original.weights))
      return original.name
    const taken = analyses.takenNames().filter((name) => name !== original?.name)
    return freeName(usualNameOf(weights.value), new Set(taken))
  })
  const mix = computed((): Mix => ({
    ...original,
    name: typedName.value.trim() || defaultName.value,
    weights: weights.value,
  }))

  const nameProblem = computed(() => names.objectionTo(mix.value.name, original?.name))
  const weightProblem = computed(() => {
    const faulty = [...parts].find(([, { weight }]) => weight === null)
    if (faulty) return `The weight of ${quote(faulty[0])} is not a number. ${percentage.hint}`
    return held.value.length === 0 ? 'Give at least one series a weight.' : undefined
  })

  return reactive({
    parts,
    typedName,
    defaultName,
    mix,
    total,
    nameProblem,
    weightProblem,
    type,
    setWeights,
    scaleToWhole,
  })
}

export type MixDraft = ReturnType<typeof useMixDraft>
