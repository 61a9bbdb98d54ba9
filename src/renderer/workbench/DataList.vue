<script setup lang="ts">
import OpenFilesButton from '../import/OpenFilesButton.vue'
import { namesIn, useData } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import RailItem from './RailItem.vue'

const data = useData()
const drafts = useDrafts()
</script>

<template>
  <section aria-labelledby="data-title">
    <div class="row spread">
      <h2 id="data-title" class="section-title">Data</h2>
      <OpenFilesButton class="link">{{ drafts.isBusy ? 'Reading…' : 'Add files…' }}</OpenFilesButton>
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
        {{ namesIn(source).length }} series, {{ source.preview.facts.frequency }}
        <template v-if="source.preview.facts.firstDate"
          ><br />{{ source.preview.facts.firstDate }} to {{ source.preview.facts.lastDate }}</template
        >
      </RailItem>
    </ul>
  </section>
</template>
