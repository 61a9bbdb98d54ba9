<script setup lang="ts">
import { shallowRef } from 'vue'
import CommandButton from '../shell/CommandButton.vue'
import { useAnalyses } from '../stores/analyses'
import { useCommands } from '../stores/commands'
import type { LiveAnalysis, RunState } from '../stores/liveAnalysis'
import RailItem from './RailItem.vue'
import { useTitles } from './useTitles'

const analyses = useAnalyses()
const commands = useCommands()
const titles = useTitles()
const dragged = shallowRef<LiveAnalysis>()

const STATUS: Record<RunState['status'], string> = {
  running: 'Running…',
  done: '',
  cancelled: 'Cancelled',
  waiting: 'Not run yet',
  failed: 'Needs your attention',
}
</script>

<template>
  <section v-if="analyses.all.length > 0" aria-labelledby="analyses-title">
    <div class="row spread">
      <h2 id="analyses-title" class="section-title">Analyses</h2>
      <CommandButton command="newQuestion" class="link" />
    </div>
    <ul>
      <RailItem
        v-for="(analysis, index) in analyses.all"
        :key="analysis.id"
        :name="titles[index]"
        :is-current="analysis.id === analyses.selectedId"
        draggable="true"
        @open="analyses.selectedId = analysis.id"
        @remove="commands.remove(analysis)"
        @dragstart="dragged = analysis"
        @dragend="dragged = undefined"
        @dragover="dragged && $event.preventDefault()"
        @drop="dragged && analyses.moveTo(dragged, index)"
      >
        {{ STATUS[analysis.state.status] }}
      </RailItem>
    </ul>
  </section>
</template>
