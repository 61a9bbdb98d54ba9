<script setup lang="ts">
import { useDrafts } from '../stores/drafts'

const drafts = useDrafts()

// The input lives outside the page, so that it outlasts this button when the screen changes.
const input = Object.assign(document.createElement('input'), {
  type: 'file',
  multiple: true,
  accept: '.xlsx,.xlsm,.xlsb,.xls,.ods,.csv,.tsv,.txt,.dat,.prn,.zip',
})
input.addEventListener('change', () => {
  void drafts.open([...(input.files ?? [])]).finally(() => (input.value = ''))
})
</script>

<template>
  <button :disabled="drafts.isBusy" @click="input.click()"><slot /></button>
</template>
