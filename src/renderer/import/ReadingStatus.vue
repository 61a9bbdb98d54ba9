<script setup lang="ts">
import { useDrafts } from '../stores/drafts'

const drafts = useDrafts()
</script>

<template>
  <span v-if="drafts.isBusy">Reading… <button class="link" @click="drafts.stopReading">Stop</button></span>
  <slot v-else />
</template>
