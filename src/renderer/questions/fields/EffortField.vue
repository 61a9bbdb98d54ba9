<script setup lang="ts">
import { EFFORTS, type Effort } from '@core/portfolio/model/effort'
import { choicesOf } from '../../controls/choices'
import SelectField from '../../controls/SelectField.vue'

const { help = 'More may prove the result, and takes longer.' } = defineProps<{ help?: string }>()
const effort = defineModel<Effort>()

const CHOICES = choicesOf(EFFORTS, (name) => name[0].toUpperCase() + name.slice(1))
</script>

<template>
  <SelectField
    label="Effort"
    :help="help"
    :choices="CHOICES"
    :model-value="effort ?? 'standard'"
    @update:model-value="effort = $event"
  />
</template>
