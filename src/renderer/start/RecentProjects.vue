<script setup lang="ts">
import { withoutExtension } from '@core/text'
import { openAll } from '../project/opening'
import { useAutosave } from '../stores/autosave'
import { useDrafts } from '../stores/drafts'
import { useNotices } from '../stores/notices'

const autosave = useAutosave()
const drafts = useDrafts()
void useNotices().attempt(autosave.lookForEarlierWork)
</script>

<template>
  <section v-if="autosave.recent.length > 0" aria-labelledby="recent-title">
    <h2 id="recent-title" class="section-title">Recent projects</h2>
    <ul>
      <li v-for="{ place, file, folder } in autosave.recent" :key="place">
        <button :disabled="drafts.isBusy" :title="folder" @click="openAll([place])">
          <span class="clipped">{{ withoutExtension(file) }}</span>
          <span class="help clipped">{{ folder }}</span>
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
section {
  flex: none;
  width: 250px;
}
button {
  display: grid;
  width: 100%;
  margin-top: 6px;
  text-align: left;
}
</style>
