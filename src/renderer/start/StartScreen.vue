<script setup lang="ts">
import { PRODUCT } from '@core/product'
import icon from '../../../resources/icon.svg'
import OpenFilesButton from '../import/OpenFilesButton.vue'
import ReadingStatus from '../import/ReadingStatus.vue'
import { useDrafts } from '../stores/drafts'
import { useExample } from './useExample'

const drafts = useDrafts()
const openExample = useExample()
</script>

<template>
  <main class="start">
    <header class="row">
      <img :src="icon" alt="" width="52" height="52" />
      <div>
        <h1>{{ PRODUCT.name }}</h1>
        <p class="muted">Does one investment beat another for a whole class of investors?</p>
      </div>
    </header>
    <section class="drop stack" aria-labelledby="drop-title">
      <h2 id="drop-title">Drop your files of returns or prices here</h2>
      <p class="muted">
        Workbooks, CSV and text files, exports from data vendors, and files from Kenneth French’s data library
        as you downloaded them. Several at once is fine.
      </p>
      <OpenFilesButton class="primary">Open files…</OpenFilesButton>
    </section>
    <section class="row spread">
      <p>
        <strong>New here?</strong> <span class="muted">See two finished analyses of simulated funds.</span>
      </p>
      <button :disabled="drafts.isBusy" @click="openExample">Open the example</button>
    </section>
    <p class="help" role="status"><ReadingStatus>Your data stay on this computer.</ReadingStatus></p>
  </main>
</template>

<style scoped>
.start {
  display: flex;
  flex-direction: column;
  justify-content: center;
  gap: 24px;
  width: min(600px, 100% - 48px);
  margin: auto;
  font-size: 14px;
}
header {
  gap: 16px;
}
h1 {
  font-size: 24px;
}
h2 {
  font-size: 16px;
}
.drop {
  align-items: center;
  padding: 44px 56px;
  border: 1.5px dashed var(--field-line);
  border-radius: 10px;
  background: var(--panel);
  text-align: center;
}
</style>
