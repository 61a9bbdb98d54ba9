import { ref, watch, type Ref } from 'vue'
import { useAnalyses } from '../stores/analyses'
import { useCommands } from '../stores/commands'

const FOLDED_KEY = 'optionsFolded'

/** Whether the options pane is folded away. It is remembered, and opens again when the user needs it. */
export function useOptionsFold(): Ref<boolean> {
  const [analyses, commands] = [useAnalyses(), useCommands()] as const
  const isFolded = ref(localStorage.getItem(FOLDED_KEY) === 'true')
  watch(isFolded, (folded) => localStorage.setItem(FOLDED_KEY, String(folded)))

  // A new analysis shows its options. Opening a project replaces all the analyses, and so is not taken for one.
  watch(
    () => analyses.all,
    (now, before) => {
      if (now.length === before.length + 1 && before.every((one) => now.includes(one))) isFolded.value = false
    },
  )
  // The fields for the title and the note are in the pane, and clear this wish as soon as they see it.
  watch(
    () => commands.wantedLabel,
    (label) => label && (isFolded.value = false),
    { flush: 'sync' },
  )
  return isFolded
}
