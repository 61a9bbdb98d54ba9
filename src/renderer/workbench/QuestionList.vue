<script setup lang="ts">
import { QUESTIONS } from '../questions/questions'
import { guessRoles } from '../questions/series'
import HelpLink from '../shell/HelpLink.vue'
import { useAnalyses } from '../stores/analyses'
import { useData } from '../stores/data'

const data = useData()
const analyses = useAnalyses()
</script>

<template>
  <main>
    <div class="list">
      <div class="row spread">
        <h1 tabindex="-1">What do you want to know?</h1>
        <HelpLink topic="choosing">Help me choose</HelpLink>
      </div>
      <template v-for="({ heading, question, help, start }, kind) in QUESTIONS" :key="kind">
        <h2 v-if="heading" class="section-title">{{ heading }}</h2>
        <button
          :disabled="data.sources.length === 0 && kind !== 'simulation'"
          @click="analyses.add(start(guessRoles(data.sources, data.mixes)))"
        >
          <strong>{{ question }}</strong>
          <span class="muted">{{ help }}</span>
        </button>
      </template>
    </div>
  </main>
</template>

<style scoped>
main {
  display: grid;
  place-items: center;
  overflow-y: auto;
}
.list {
  display: grid;
  grid-template-columns: auto minmax(0, 560px);
  gap: 4px 20px;
  padding: 8px 16px;
}
.list > :not(h2) {
  grid-column: 2;
}
.list > h2,
.list > h2 + button {
  margin-top: 10px;
}
h2 {
  grid-column: 1;
  padding-top: 9px;
  text-align: right;
}
h1 {
  font-size: 19px;
}
.list > button {
  padding: 6px 16px;
  text-align: left;
}
strong {
  display: block;
  font-size: 15px;
}
</style>
