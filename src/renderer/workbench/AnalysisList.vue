<script setup lang="ts">
import { questionOf } from '../questions/questions'
import { useAnalyses } from '../stores/analyses'
import type { RunState } from '../stores/liveAnalysis'
import RailItem from './RailItem.vue'

const analyses = useAnalyses()

const STATUS: Record<RunState['status'], string> = {
  running: 'Running…',
  done: '',
  cancelled: 'Cancelled',
  failed: 'Needs your attention',
}
</script>

<template>
  <section v-if="analyses.all.length > 0" aria-labelledby="analyses-title">
    <div class="row spread">
      <h2 id="analyses-title" class="section-title">Analyses</h2>
      <button class="link" @click="analyses.selectedId = undefined">New question…</button>
    </div>
    <ul>
      <RailItem
        v-for="analysis in analyses.all"
        :key="analysis.id"
        :name="analysis.document?.title ?? questionOf(analysis.options).question"
        :is-current="analysis.id === analyses.selectedId"
        @open="analyses.selectedId = analysis.id"
        @remove="analyses.remove(analysis)"
      >
        {{ STATUS[analysis.state.status] }}
      </RailItem>
    </ul>
  </section>
</template>
