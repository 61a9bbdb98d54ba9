<script setup lang="ts">
// Shows a mix that is written out in one analysis, as a study or an earlier project may have it.
import type { Mix } from '@core/data/options'
import { useMixDialog } from '../stores/mixDialog'
import { weightsInWords } from './mixWords'

const mix = defineModel<Mix>({ required: true })
const mixDialog = useMixDialog()
</script>

<template>
  <div class="box stack" role="group" :aria-label="`Mix ${mix.name}`">
    <div class="row">
      <strong class="clipped" :title="mix.name">{{ mix.name }}</strong>
      <button class="link" @click="mixDialog.edit(mix, (edited) => (mix = edited))">Edit…</button>
      <slot />
    </div>
    <p class="help">{{ weightsInWords(mix.weights) }}, in this analysis only.</p>
  </div>
</template>

<style scoped>
.stack.box {
  gap: 2px;
}
strong {
  flex: 1;
}
</style>
