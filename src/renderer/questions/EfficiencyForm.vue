<script setup lang="ts">
import type { OptionsOf } from '@core/analyses/registry'
import ChallengeFields from './ChallengeFields.vue'
import CriterionFields from './CriterionFields.vue'
import EffortField from './EffortField.vue'
import RangeFields from './RangeFields.vue'
import RollingFields from './RollingFields.vue'
import SampleFields from './SampleFields.vue'
import TestFields from './TestFields.vue'

const options = defineModel<OptionsOf<'efficiency'>>({ required: true })
</script>

<template>
  <ChallengeFields v-model="options" />
  <CriterionFields v-model="options" />
  <SampleFields v-model="options" />
  <RollingFields v-model="options" />
  <TestFields v-model="options">
    <EffortField v-model="options.effort" />
    <template #more>
      <RangeFields v-model="options" />
    </template>
  </TestFields>
</template>
