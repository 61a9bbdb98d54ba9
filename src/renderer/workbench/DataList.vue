<script setup lang="ts">
import OpenFilesButton from '../import/OpenFilesButton.vue'
import ReadingStatus from '../import/ReadingStatus.vue'
import { namesIn, useData, type DataSource } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import RailItem from './RailItem.vue'

const data = useData()
const drafts = useDrafts()

const spanOf = ({ preview }: DataSource) => preview.compounded ?? preview.facts
</script>

<template>
  <section aria-labelledby="data-title">
    <div class="row spread">
      <h2 id="data-title" class="section-title">Data</h2>
      <ReadingStatus><OpenFilesButton class="link">Add files…</OpenFilesButton></ReadingStatus>
    </div>
    <ul>
      <RailItem
        v-for="source in data.sources"
        :key="source.id"
        :name="source.entry.file"
        is-one-line
        @open="drafts.edit(source)"
        @remove="data.remove(source.id)"
      >
        {{ namesIn(source).length }} series, {{ spanOf(source).frequency }}
        <template v-if="spanOf(source).firstDate"
          ><br />{{ spanOf(source).firstDate }} to {{ spanOf(source).lastDate }}</template
        >
      </RailItem>
    </ul>
  </section>
</template>
