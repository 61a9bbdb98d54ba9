import { onScopeDispose, shallowRef } from 'vue'
import { CLIPBOARD_REFUSED, clipboardText } from '../host/clipboardText'
import { pastedWeights, type Pasted } from './pastedWeights'
import type { MixDraft } from './useMixDraft'

/** Puts copied cells in place of a draft's weights, whether they come by the keyboard or by a button. */
export function usePastedWeights(draft: MixDraft, known: () => readonly string[]) {
  const outcome = shallowRef<Omit<Pasted, 'weights'>>({ problems: [], remarks: [] })

  function take(text: string): void {
    const { weights, problems, remarks } = pastedWeights(text, known())
    if (weights.size > 0) draft.setWeights(weights)
    outcome.value = { problems, remarks }
  }

  // This listener comes before the page's own, which would import the cells as data.
  function onPaste(event: ClipboardEvent): void {
    event.stopPropagation()
    const text = event.clipboardData?.getData('text/plain') ?? ''
    const isOneCell = !/[\t\n]/.test(text.trim())
    if (isOneCell && event.target instanceof HTMLInputElement) return
    event.preventDefault()
    take(text)
  }
  document.addEventListener('paste', onPaste, true)
  onScopeDispose(() => document.removeEventListener('paste', onPaste, true))

  async function paste(): Promise<void> {
    const text = await clipboardText()
    if (text === undefined) outcome.value = { problems: [CLIPBOARD_REFUSED], remarks: [] }
    else take(text)
  }

  return { outcome, paste }
}
