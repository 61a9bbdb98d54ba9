<script setup lang="ts">
import { computed } from 'vue'
import type { OptionsOf } from '@core/analyses/registry'
import { simulationSchema } from '@core/analyses/simulation/options'
import { DESIGN_WORDS, isAdmissibility, isComparison, TEST_WORDS } from '@core/models/designs/catalogue'
import { defaultOf } from '@core/options/option'
import { defaultMethodOf, KEYS_OF_METHOD } from '@core/resampling/methods'
import { resamplingShape } from '@core/resampling/options'
import { choicesOf } from '../../controls/choices'
import OptionField from '../../controls/OptionField.vue'
import { labelOf } from '../../controls/optionWords'
import DistanceFields from '../fields/DistanceFields.vue'
import { investorChoices } from '../fields/investors'
import TestFields from '../fields/TestFields.vue'
import DesignFields from './DesignFields.vue'
import { withTest } from './simulation'
import VariantFields from './VariantFields.vue'

const options = defineModel<OptionsOf<'simulation'>>({ required: true })
const { shape } = simulationSchema

const design = computed(() => DESIGN_WORDS[options.value.design ?? defaultOf(shape.design)])
const test = computed(() => options.value.test ?? design.value.tests[0])
const investors = computed(() =>
  investorChoices((one) => !isAdmissibility(test.value) || one === 2 || one === 3),
)
const method = computed(() => options.value.resampling?.method ?? defaultMethodOf(test.value))
const isSubsampled = computed(() => method.value === 'subsample')
</script>

<template>
  <DesignFields v-model="options" />
  <OptionField
    :option="shape.test"
    :choices="choicesOf(design.tests, (name) => TEST_WORDS[name].label)"
    :model-value="test"
    @update:model-value="Object.assign(options, withTest(options, $event ?? test))"
  />
  <OptionField
    v-if="test !== 'spanning' || (options.criterion ?? 2) !== 2"
    :option="shape.criterion"
    help=""
    :choices="investors"
    :model-value="options.criterion ?? design.criterion"
    @update:model-value="options.criterion = $event"
  />
  <div class="pair">
    <OptionField v-model="options.sampleSizes" :option="shape.sampleSizes" />
    <OptionField v-model="options.replications" :option="shape.replications" />
  </div>
  <TestFields v-model="options" :default-method="defaultMethodOf(test)">
    <template #sizes>
      <OptionField
        v-if="isSubsampled || KEYS_OF_METHOD[method].includes('blockSize') || options.blockSizes"
        :option="shape.blockSizes"
        :label="labelOf(isSubsampled ? resamplingShape.sizes : shape.blockSizes)"
        v-bind="method === 'gaussian' && { placeholder: 'Single rows' }"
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
      <OptionField v-model="options.approach" :option="shape.approach" />
      <template v-if="isComparison(test)">
        <VariantFields v-if="design.hasVariants" v-model="options" />
        <DistanceFields v-model="options" />
      </template>
      <OptionField
        v-else-if="test === 'efficiency' || test === 'lintonPostWhang'"
        v-model="options.effort"
        :option="shape.effort"
      />
    </template>
  </TestFields>
</template>
