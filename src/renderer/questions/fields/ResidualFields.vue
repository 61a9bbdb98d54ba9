<script setup lang="ts">
import { computed } from 'vue'
import { dominanceSchema, residualsShape } from '@core/analyses/dominance/options'
import type { OptionsOf } from '@core/analyses/registry'
import OptionField from '../../controls/OptionField.vue'
import { labelOf } from '../../controls/optionWords'
import SelectField from '../../controls/SelectField.vue'
import SeriesPicker from '../../controls/SeriesPicker.vue'

type Residuals = NonNullable<OptionsOf<'dominance'>['residuals']>

const options = defineModel<OptionsOf<'dominance'>>({ required: true })

const MODELS = [
  { value: 'none', label: 'Leave it in' },
  { value: 'garch', label: labelOf(residualsShape.garch) },
  { value: 'arma', label: labelOf(residualsShape.arma) },
]

const residuals = computed(() => options.value.residuals ?? {})
const set = (changes: Residuals): void => void (options.value.residuals = { ...residuals.value, ...changes })
const startsOpen = options.value.residuals !== undefined
</script>

<template>
  <details :open="startsOpen">
    <summary>{{ labelOf(dominanceSchema.shape.residuals) }}</summary>
    <div class="stack">
      <SeriesPicker
        :label="labelOf(residualsShape.factors)"
        :model-value="residuals.factors ?? []"
        @update:model-value="set({ factors: $event })"
      />
      <div class="pair">
        <OptionField
          :option="residualsShape.lags"
          :model-value="residuals.lags"
          @update:model-value="set({ lags: $event })"
        />
        <SelectField
          label="Changing volatility"
          :choices="MODELS"
          :model-value="residuals.arma ? 'arma' : residuals.garch ? 'garch' : 'none'"
          @update:model-value="set({ garch: $event !== 'none', arma: $event === 'arma' })"
        />
      </div>
      <OptionField
        v-if="options.resampling?.method !== 'gaussian'"
        :option="residualsShape.refit"
        :model-value="residuals.refit"
        @update:model-value="set({ refit: $event })"
      />
    </div>
  </details>
</template>
