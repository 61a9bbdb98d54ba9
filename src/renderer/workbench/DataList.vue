<script setup lang="ts">
import { onUnmounted, ref } from 'vue'
import { partsOf } from '@core/analyses/built'
import type { Mix } from '@core/data/options'
import { quote } from '@core/text'
import { weightsInWords } from '../controls/mixWords'
import OpenFilesButton from '../import/OpenFilesButton.vue'
import ReadingStatus from '../import/ReadingStatus.vue'
import MixDialog from '../mixes/MixDialog.vue'
import CommandButton from '../shell/CommandButton.vue'
import { useAnalyses } from '../stores/analyses'
import { namesIn, spanOf, useData, type DataSource } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import { useMixDialog } from '../stores/mixDialog'
import { useNames } from '../stores/names'
import { useNotices } from '../stores/notices'
import RailItem from './RailItem.vue'
import SeriesNames from './SeriesNames.vue'

const data = useData()
const drafts = useDrafts()
const mixDialog = useMixDialog()
onUnmounted(mixDialog.close)
/** The id of the source whose names are shown. */
const renaming = ref<number>()

function remove(source: DataSource): void {
  useAnalyses().removeSource(source)
  useNotices().confirm(`${source.entry.file} is removed. Undo brings it back.`)
}

function removeMix({ name }: Mix): void {
  useNames().removeMix(name)
  useNotices().confirm(`The mix ${quote(name)} is removed. Undo brings it back.`)
}

const lacksPart = (mix: Mix): boolean =>
  partsOf(mix).some((part) => !data.seriesNames.includes(part) && !data.mixNames.includes(part))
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
        <template #below>
          <button
            class="link"
            :aria-expanded="renaming === source.id"
            @click="renaming = renaming === source.id ? undefined : source.id"
          >
            {{ renaming === source.id ? 'Hide the names' : 'Rename series…' }}
          </button>
          <SeriesNames v-if="renaming === source.id" :source="source" />
        </template>
      </RailItem>
      <RailItem
        v-for="(mix, at) in data.mixes"
        :key="`mix ${at}`"
        :name="mix.name"
        is-one-line
        @open="mixDialog.edit(mix)"
        @remove="removeMix(mix)"
      >
        {{ lacksPart(mix) ? 'A part is missing' : weightsInWords(mix.weights, 3) }}
      </RailItem>
    </ul>
    <button
      v-if="data.sources.length > 0"
      class="link new-mix"
      title="Define a portfolio such as 60/40 once, for every question"
      @click="mixDialog.add()"
    >
      New mix…
    </button>
    <MixDialog v-if="mixDialog.open" :edit="mixDialog.open" @close="mixDialog.close" />
  </section>
</template>

<style scoped>
.new-mix {
  margin: 4px 7px 0;
}
.dates {
  display: block;
  font-size: 11px;
}
</style>
