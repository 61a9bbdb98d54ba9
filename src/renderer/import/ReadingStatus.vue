<script setup lang="ts">
import { useDrafts } from '../stores/drafts'
import ReadingProgress from './ReadingProgress.vue'

const drafts = useDrafts()
</script>

<template>
  <ReadingProgress v-if="drafts.isBusy" @stop="drafts.stopReading" />
  <slot v-else />
</template>
