<script setup lang="ts">
import { computed } from 'vue'
import type { SeriesChoice, SeriesList } from '@core/data/options'
import { useChosen } from '../questions/series'
import { useMixDialog } from '../stores/mixDialog'
import InlineMix from './InlineMix.vue'
import NameChecks from './NameChecks.vue'
import { useSeriesGroups, withGone } from './nameGroups'

const {
  riskFree,
  passedOver = [],
  withheld = [],
} = defineProps<{
  label: string
  /** The rate that is subtracted. “All” passes over it, since less itself it is a constant. */
  riskFree?: string
  /** Other names that “All” does not tick. */
  passedOver?: readonly string[]
  /** Names that are not offered. One that is ticked already stays in view, to be unticked. */
  withheld?: readonly string[]
}>()
const list = defineModel<SeriesList>({ required: true })
const mixDialog = useMixDialog()
const offered = useSeriesGroups()
const chosen = useChosen(() => list.value)
const isOffered = (name: string): boolean => !withheld.includes(name) || chosen.value.includes(name)
const notInAll = computed(() => (riskFree === undefined ? passedOver : [...passedOver, riskFree]))
const groups = computed(() =>
  withGone(
    offered.value.map(({ title, names }) => ({ title, names: names.filter(isOffered) })),
    chosen.value.filter((choice) => typeof choice === 'string'),
  ),
)

const tick = (names: readonly string[]): void => void (list.value = [...new Set([...chosen.value, ...names])])

function untick(names: readonly string[]): void {
  list.value = chosen.value.filter((choice) => typeof choice !== 'string' || !names.includes(choice))
}

function replace(index: number, ...choices: SeriesChoice[]): void {
  list.value = chosen.value.toSpliced(index, 1, ...choices)
}
</script>

<template>
  <fieldset>
    <legend>{{ label }}</legend>
    <div class="picker stack">
      <NameChecks :groups="groups" :chosen="chosen" :passed-over="notInAll" @tick="tick" @untick="untick" />
      <template v-for="(choice, index) in chosen" :key="index">
        <InlineMix
          v-if="typeof choice !== 'string'"
          :model-value="choice"
          @update:model-value="replace(index, $event)"
        >
          <button class="link" @click="replace(index)">Remove</button>
        </InlineMix>
      </template>
      <div class="row spread">
        <span class="help">{{ chosen.length }} chosen</span>
        <button class="link" @click="mixDialog.add((name) => tick([name]))">Add a mix of my own</button>
      </div>
    </div>
  </fieldset>
</template>

<style scoped>
.picker {
  gap: 5px;
}
</style>
