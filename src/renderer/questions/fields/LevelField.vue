<script setup lang="ts">
import { computed } from 'vue'
import { formatLevel } from '@core/document/format'
import { wordsOf } from '@core/options/option'
import { DEFAULTS, LEVELS } from '@core/resampling/methods'
import { testShape } from '@core/resampling/options'
import { choicesOf } from '../../controls/choices'
import OptionField from '../../controls/OptionField.vue'

const alpha = defineModel<number>()

// A workbook or a study may have set another level.
const levels = computed(() =>
  choicesOf([...new Set([...LEVELS, alpha.value ?? DEFAULTS.alpha])], formatLevel),
)
// The plain label replaces the one with "(%)", since each level in the list shows its own percent sign.
const { label } = wordsOf(testShape.alpha)
</script>

<template>
  <OptionField v-model="alpha" :option="testShape.alpha" :label="label" :choices="levels" />
</template>
