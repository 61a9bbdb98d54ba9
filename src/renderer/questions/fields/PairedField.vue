<script setup lang="ts">
import { dominanceSchema } from '@core/analyses/dominance/options'
import CheckField from '../../controls/CheckField.vue'
import { fieldWords } from '../../controls/optionWords'

const paired = defineModel<boolean | undefined>({ default: undefined })
</script>

<template>
  <!-- The tick means the opposite of the key, as independent samples are the exception. -->
  <CheckField
    v-bind="fieldWords(dominanceSchema.shape.paired)"
    :model-value="paired === false"
    @update:model-value="paired = !$event"
  />
</template>
