<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { SeriesChoice } from '@core/data/options'
import { useData } from '../stores/data'
import { useMixDialog } from '../stores/mixDialog'
import { goneChoices, type Choice } from './choices'
import FormField from './FormField.vue'
import InlineMix from './InlineMix.vue'
import { weightsInWords } from './mixWords'
import { namesOfGroups, useNameFilter, useSeriesGroups } from './nameGroups'
import SelectBox from './SelectBox.vue'

const NEW_MIX = null

const { isOptional, help } = defineProps<{ label: string; help?: string; isOptional?: boolean }>()
const series = defineModel<SeriesChoice>()
const [data, mixDialog, groups] = [useData(), useMixDialog(), useSeriesGroups()] as const
const { filter, isLong, shown } = useNameFilter(() => groups.value)
const found = computed(() => namesOfGroups(shown.value))

/** The present choice is listed even if the filter hides it, or if it is not among the data. */
function presentChoices(present?: SeriesChoice): Choice<SeriesChoice>[] {
  if (typeof present === 'object') return [{ value: present, label: present.name }]
  if (present === undefined || found.value.includes(present)) return []
  return [goneChoices(present, namesOfGroups(groups.value)).at(0) ?? { value: present, label: present }]
}

const choices = computed((): Choice<SeriesChoice | undefined | typeof NEW_MIX>[] => [
  ...(isOptional ? [{ value: undefined, label: 'None' }] : []),
  ...presentChoices(series.value),
  ...shown.value.flatMap(({ title, names }) =>
    names.map((name) => ({ value: name, label: name, group: title })),
  ),
  { value: NEW_MIX, label: 'A mix of my own…', group: 'New' },
])

/** The list goes back to the earlier choice if the dialog is cancelled. */
const isMixing = ref(false)
watch(
  () => mixDialog.open,
  (open) => (isMixing.value &&= open !== undefined),
)

function choose(choice: SeriesChoice | undefined | typeof NEW_MIX): void {
  filter.value = ''
  isMixing.value = choice === NEW_MIX
  if (choice === NEW_MIX) mixDialog.add((name) => (series.value = name))
  else series.value = choice
}

const line = computed(() => {
  if (isLong.value && filter.value.trim() !== '') {
    const { length, 0: first } = found.value
    return length === 0
      ? 'Nothing found.'
      : `${length} found. Choose in the list, or press Enter for ${first}.`
  }
  const mix = data.mixes.find(({ name }) => name === series.value)
  return [mix && `${weightsInWords(mix.weights)}.`, help].filter(Boolean).join(' ')
})

function chooseFirstFound(): void {
  if (filter.value.trim() === '' || found.value.length === 0) return
  choose(found.value[0])
}
</script>

<template>
  <FormField v-slot="{ control }" :label="label" :help="line">
    <div class="row">
      <SelectBox
        v-bind="control"
        :choices="choices"
        :model-value="isMixing ? NEW_MIX : series"
        @update:model-value="choose"
      />
      <input
        v-if="isLong"
        v-model="filter"
        type="search"
        placeholder="Find"
        aria-label="Narrow the list"
        @keydown.enter="chooseFirstFound"
      />
    </div>
  </FormField>
  <InlineMix v-if="typeof series === 'object'" v-model="series" />
</template>

<style scoped>
.row input {
  flex: 0 0 96px;
}
</style>
