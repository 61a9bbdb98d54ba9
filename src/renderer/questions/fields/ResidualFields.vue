<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import CheckField from '../../controls/CheckField.vue'
import { wholeNumber } from '../../controls/formats'
import SelectField from '../../controls/SelectField.vue'
import SeriesPicker from '../../controls/SeriesPicker.vue'
import TextField from '../../controls/TextField.vue'

type Residuals = NonNullable<OptionsOf<'dominance'>['residuals']>

const options = defineModel<OptionsOf<'dominance'>>({ required: true })

const LAGS = wholeNumber(0, 60)
const MODELS = [
  { value: 'none', label: 'Leave it in' },
  { value: 'garch', label: 'GARCH(1,1)' },
  { value: 'arma', label: 'ARMA(1,1)-GARCH(1,1)' },
]

const residuals = computed(() => options.value.residuals ?? {})
const set = (changes: Residuals): void => void (options.value.residuals = { ...residuals.value, ...changes })
const startsOpen = options.value.residuals !== undefined
</script>

<template>
  <details :open="startsOpen">
    <summary>Allow for factors or volatility</summary>
    <div class="stack">
      <SeriesPicker
        label="Factors to take out"
        :model-value="residuals.factors ?? []"
        @update:model-value="set({ factors: $event })"
      />
      <div class="pair">
        <TextField
          label="Lags"
          placeholder="None"
          help="Own past returns."
          :format="LAGS"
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
      <CheckField
        v-if="options.resampling?.method !== 'gaussian'"
        label="Fit again in each resample"
        help="Slower, but allows for the error of the fit."
        :model-value="residuals.refit !== false"
        @update:model-value="set({ refit: $event ? undefined : false })"
      />
    </div>
  </details>
</template>
