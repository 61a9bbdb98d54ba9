<script setup lang="ts">
import { RISK_AVERSION } from '@core/performance/riskAversion'
import { decimalWithin } from '../../controls/formats'
import TextField from '../../controls/TextField.vue'

const riskAversion = defineModel<number>()

const FORMAT = decimalWithin(0, RISK_AVERSION.highest)
</script>

<template>
  <TextField
    v-model="riskAversion"
    label="Risk aversion"
    :placeholder="String(RISK_AVERSION.typical)"
    help="1 is bold, and 10 is cautious."
    :format="FORMAT"
  />
</template>
