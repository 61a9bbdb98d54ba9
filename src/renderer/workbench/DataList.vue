<script setup lang="ts">
import OpenFilesButton from '../import/OpenFilesButton.vue'
import ReadingStatus from '../import/ReadingStatus.vue'
import CommandButton from '../shell/CommandButton.vue'
import { useAnalyses } from '../stores/analyses'
import { namesIn, spanOf, useData, type DataSource } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import { useNotices } from '../stores/notices'
import RailItem from './RailItem.vue'

const data = useData()
const drafts = useDrafts()

function remove(source: DataSource): void {
  useAnalyses().removeSource(source)
  useNotices().confirm(`${source.entry.file} is removed. Undo brings it back.`)
}
</script>

<template>
  <section aria-labelledby="data-title">
    <div class="row spread">
      <h2 id="data-title" class="section-title">Data</h2>
      <ReadingStatus
        ><span class="row"
          ><OpenFilesButton /><CommandButton command="pasteData" class="link">Paste</CommandButton></span
        ></ReadingStatus
      >
    </div>
    <ul>
      <RailItem
        v-for="source in data.sources"
        :key="source.id"
        :name="source.entry.file"
        is-one-line
        @open="drafts.edit(source)"
        @remove="remove(source)"
      >
        {{ namesIn(source).length }} series, {{ spanOf(source).frequency }}
        <span v-if="spanOf(source).firstDate" class="dates clipped"
          >{{ spanOf(source).firstDate }} to {{ spanOf(source).lastDate }}</span
        >
      </RailItem>
    </ul>
  </section>
</template>

<style scoped>
.dates {
  display: block;
  font-size: 11px;
}
</style>
