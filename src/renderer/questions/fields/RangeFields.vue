<script setup lang="ts">
import { computed } from 'vue'
import { criterionShape } from '@core/analyses/common/options'
import type { OptionsOf } from '@core/analyses/registry'
import OptionField from '../../controls/OptionField.vue'

const options = defineModel<OptionsOf<'dominance' | 'efficiency'>>({ required: true })

const [lowest, highest] = criterionShape.range.unwrap().def.items
const range = computed(() => options.value.range ?? [null, null])
</script>

<template>
  <div class="pair">
    <OptionField
      :option="lowest"
      :model-value="range[0] ?? undefined"
      @update:model-value="options.range = [$event ?? null, range[1]]"
    />
    <OptionField
      :option="highest"
      :model-value="range[1] ?? undefined"
      @update:model-value="options.range = [range[0], $event ?? null]"
    />
  </div>
</template>
