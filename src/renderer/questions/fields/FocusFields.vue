<script setup lang="ts">
import { computed } from 'vue'
import { dominanceSchema } from '@core/analyses/dominance/options'
import type { OptionsOf } from '@core/analyses/registry'
import { choicesOf } from '../../controls/choices'
import { labelOf } from '../../controls/optionWords'
import SelectField from '../../controls/SelectField.vue'
import { useAnalyses } from '../../stores/analyses'

const { names } = defineProps<{ names: string[] }>()
const focus = defineModel<OptionsOf<'dominance'>['focus']>()
const analyses = useAnalyses()

/** The ranking is read from the result's matrix. Until a result arrives, the series keep their own order. */
const ranked = computed(() => {
  const matrix = analyses.selected?.document?.blocks.find((block) => block.type === 'matrix')
  return [...new Set([...(matrix?.labels ?? []), ...names])].filter((name) => names.includes(name))
})
const pair = computed(() => (focus.value === 'ranking' ? ranked.value : (focus.value ?? names)))

/** Choosing the other side's series swaps the two. */
function choose(side: 0 | 1, name: string): void {
  const other = pair.value[1 - side] === name ? pair.value[side] : pair.value[1 - side]
  focus.value = side === 0 ? [name, other] : [other, name]
}
</script>

<template>
  <div class="pair">
    <SelectField
      :label="labelOf(dominanceSchema.shape.focus)"
      :choices="choicesOf(names)"
      :model-value="pair[0]"
      @update:model-value="choose(0, $event)"
    />
    <SelectField
      label="Against"
      :choices="choicesOf(names)"
      :model-value="pair[1]"
      @update:model-value="choose(1, $event)"
    />
  </div>
</template>
