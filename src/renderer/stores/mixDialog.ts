import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { Mix } from '@core/data/options'
import { useNames } from './names'

export interface MixEdit {
  /** A new mix has none. */
  mix?: Mix
  save(mix: Mix): void
}

/** The mix that is being edited. Nothing reaches the analyses until the user saves it. */
export const useMixDialog = defineStore('mixDialog', () => {
  const names = useNames()
  const open = shallowRef<MixEdit>()

  /** `choose` lets a form take the new mix in the same step of undo. */
  function add(choose?: (name: string) => void): void {
    open.value = {
      save(mix) {
        names.putMix(mix)
        choose?.(mix.name)
      },
    }
  }

  /** By default the mix is one of the data list. One that is written out in an analysis brings its own `save`. */
  function edit(mix: Mix, save = (edited: Mix): void => names.putMix(edited, mix.name)): void {
    open.value = { mix, save }
  }

  const close = (): void => void (open.value = undefined)

  return { open, add, edit, close }
})
