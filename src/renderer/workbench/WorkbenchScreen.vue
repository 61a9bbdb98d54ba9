<script setup lang="ts">
import { questionOf } from '../questions/questions'
import { useAnalyses } from '../stores/analyses'
import AnalysisList from './AnalysisList.vue'
import DataList from './DataList.vue'
import ExportPanel from '../export/ExportPanel.vue'
import LabelFields from './LabelFields.vue'
import QuestionList from './QuestionList.vue'
import ResultPane from './ResultPane.vue'
import { useOptionsFold } from './useOptionsFold'

const analyses = useAnalyses()
const isFolded = useOptionsFold()
</script>

<template>
  <div class="workbench" :class="{ folded: isFolded }">
    <nav class="rail" aria-label="Data and analyses">
      <div class="lists stack">
        <DataList />
        <AnalysisList />
      </div>
      <ExportPanel />
    </nav>
    <template v-if="analyses.selected">
      <aside :key="analyses.selected.id" class="options stack" aria-label="Options">
        <div class="head row spread">
          <h1 tabindex="-1">{{ questionOf(analyses.selected.options).question }}</h1>
          <button
            class="fold-button"
            aria-label="Options pane"
            aria-controls="option-fields"
            :aria-expanded="!isFolded"
            :title="isFolded ? 'Show the options' : 'Fold the options away'"
            @click="isFolded = !isFolded"
          >
            {{ isFolded ? '»' : '«' }}
          </button>
        </div>
        <div v-show="!isFolded" id="option-fields" class="stack">
          <LabelFields
            :analysis="analyses.selected"
            @change="Object.assign(analyses.selected.options, $event)"
          />
          <component :is="questionOf(analyses.selected.options).form" v-model="analyses.selected.options" />
        </div>
      </aside>
      <ResultPane :key="`result-${analyses.selected.id}`" :analysis="analyses.selected" :is-wide="isFolded" />
    </template>
    <QuestionList v-else class="questions" />
  </div>
</template>

<style scoped>
.workbench {
  display: grid;
  grid-template: minmax(0, 1fr) / 216px 330px minmax(0, 1fr);
}
.rail {
  display: flex;
  flex-direction: column;
  border-right: 1px solid var(--line);
  background: var(--rail);
}
.lists {
  flex: 1;
  gap: 16px;
  min-height: 0;
  padding: 14px 0 4px;
}
/* Each list scrolls alone, so that many files cannot push the analyses out of sight. */
.lists > * {
  padding: 2px 10px;
  overflow-y: auto;
}
.lists > :nth-child(2) {
  flex: none;
  max-height: 60%;
}
.options {
  padding: 14px;
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
h1 {
  font-size: 14px;
}
.head {
  align-items: start;
  gap: 4px;
}
.fold-button {
  flex: none;
  width: 24px;
  height: 24px;
  margin: -6px -8px 0 0;
  padding: 0;
  line-height: 1;
}
.folded {
  grid-template-columns: 216px 37px minmax(0, 1fr);
}
.folded .options {
  padding: 8px 6px;
}
.folded .head {
  flex-direction: column-reverse;
  align-items: center;
  gap: 10px;
}
.folded .fold-button {
  margin: 0;
}
.folded h1 {
  color: var(--muted);
  font-size: 13px;
  writing-mode: vertical-rl;
}
.questions {
  grid-column: span 2;
}
</style>
