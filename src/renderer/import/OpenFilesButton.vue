<script setup lang="ts">
import { chooseFiles, openAll } from '../project/opening'
import { useDrafts } from '../stores/drafts'

const drafts = useDrafts()
</script>

<template>
  <button class="link" :disabled="drafts.isBusy" @click="chooseFiles((files) => openAll(files, true))">
    Add files…
  </button>
</template>
