<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { CRITERIA } from '@core/dominance/criteria'
import {
  APPROACH_WORDS,
  APPROACHES,
  DESIGN_WORDS,
  isAdmissibility,
  isComparison,
  SIMULATION_DEFAULTS,
  SIMULATION_LIMITS,
  TEST_WORDS,
} from '@core/models/designs/catalogue'
import { defaultMethodOf, KEYS_OF_METHOD } from '@core/resampling/methods'
import CheckField from '../../controls/CheckField.vue'
import { choicesOf } from '../../controls/choices'
import { wholeNumber, wholeNumbersFrom } from '../../controls/formats'
import SelectField from '../../controls/SelectField.vue'
import TextField from '../../controls/TextField.vue'
import EffortField from '../fields/EffortField.vue'
import { investorChoices } from '../fields/investors'
import TestFields from '../fields/TestFields.vue'
import DesignFields from './DesignFields.vue'
import { withTest } from './simulation'
import VariantFields from './VariantFields.vue'

const options = defineModel<OptionsOf<'simulation'>>({ required: true })

const APPROACH_CHOICES = choicesOf(APPROACHES, (name) => APPROACH_WORDS[name].label)
const FORMATS = {
  sampleSizes: wholeNumbersFrom(SIMULATION_LIMITS.fewestRows),
  blockSizes: wholeNumbersFrom(1),
  replications: wholeNumber(SIMULATION_LIMITS.fewestReplications, SIMULATION_LIMITS.mostReplications),
}

const design = computed(() => DESIGN_WORDS[options.value.design ?? SIMULATION_DEFAULTS.design])
const test = computed(() => options.value.test ?? design.value.tests[0])
const criterion = computed(() => options.value.criterion ?? design.value.criterion ?? 2)
const criteria = computed(() =>
  CRITERIA.filter((one) => !isAdmissibility(test.value) || one === 2 || one === 3),
)
const approach = computed(() => options.value.approach ?? SIMULATION_DEFAULTS.approach)
const method = computed(() => options.value.resampling?.method ?? defaultMethodOf(test.value))
const isSubsampled = computed(() => method.value === 'subsample')
</script>

<template>
  <DesignFields v-model="options" />
  <SelectField
    label="Test"
    :choices="choicesOf(design.tests, (name) => TEST_WORDS[name].label)"
    :model-value="test"
    @update:model-value="Object.assign(options, withTest(options, $event))"
  />
  <SelectField
    label="Investors"
    :choices="investorChoices(criteria)"
    :model-value="criterion"
    @update:model-value="options.criterion = $event"
  />
  <div class="pair">
    <TextField
      v-model="options.sampleSizes"
      label="Sample sizes"
      :placeholder="String(SIMULATION_DEFAULTS.sampleSize)"
      help="Rows: 100, 500, …"
      :format="FORMATS.sampleSizes"
    />
    <TextField
      v-model="options.replications"
      label="Replications"
      :placeholder="String(SIMULATION_DEFAULTS.replications)"
      help="Samples of each size."
      :format="FORMATS.replications"
    />
  </div>
  <TestFields v-model="options" :default-method="defaultMethodOf(test)">
    <template #sizes>
      <TextField
        v-if="isSubsampled || KEYS_OF_METHOD[method].includes('blockSize') || options.blockSizes"
        :label="isSubsampled ? 'Subsample sizes' : 'Block sizes'"
        :placeholder="method === 'gaussian' ? 'Single rows' : 'Automatic'"
        help="Each is tried in turn."
        :format="FORMATS.blockSizes"
        :model-value="options.blockSizes ?? [options.resampling?.blockSize ?? []].flat()"
        @update:model-value="
          Object.assign(options, {
            blockSizes: $event,
            resampling: { ...options.resampling, blockSize: undefined, sizes: undefined },
          })
        "
      />
    </template>
    <template #more>
      <SelectField
        label="Approach"
        :help="APPROACH_WORDS[approach].help"
        :choices="APPROACH_CHOICES"
        :model-value="approach"
        @update:model-value="options.approach = $event"
      />
      <template v-if="isComparison(test)">
        <VariantFields v-if="design.hasVariants" v-model="options" />
        <CheckField
          label="Sharpen with the contact set"
          :model-value="options.contactSet ?? false"
          @update:model-value="options.contactSet = $event"
        />
      </template>
      <EffortField v-else-if="test !== 'marginalUtility'" v-model="options.effort" />
    </template>
  </TestFields>
</template>
