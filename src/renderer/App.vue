<script setup lang="ts">
import { computed, watch } from 'vue'
import ImportScreen from './import/ImportScreen.vue'
import { useFileDrop } from './import/useFileDrop'
import { openAll } from './project/opening'
import BannerList from './shell/BannerList.vue'
import ProjectBar from './shell/ProjectBar.vue'
import PromptDialog from './shell/PromptDialog.vue'
import { useShell } from './shell/useShell'
import StartScreen from './start/StartScreen.vue'
import { useAnalyses } from './stores/analyses'
import { useDrafts } from './stores/drafts'
import { useHistory } from './stores/history'
import { useProject } from './stores/project'
import WorkbenchScreen from './workbench/WorkbenchScreen.vue'

const [drafts, project, history, analyses] = [useDrafts(), useProject(), useHistory(), useAnalyses()] as const
const { isOver, listeners } = useFileDrop(openAll)
useShell()

const screen = computed(() =>
  drafts.drafts.length > 0 ? ImportScreen : project.isEmpty ? StartScreen : WorkbenchScreen,
)
const hasBar = computed(
  () => screen.value !== ImportScreen && (!project.isEmpty || history.canUndo || history.canRedo),
)

// When a change of screen removes the focused control, the focus moves to the new screen's heading.
watch(
  [screen, () => analyses.selectedId],
  () => document.activeElement === document.body && document.querySelector('h1')?.focus(),
  { flush: 'post' },
)
</script>

<template>
  <div class="app" :class="{ dropping: isOver }" v-on="listeners">
    <PromptDialog />
    <ProjectBar v-if="hasBar" />
    <BannerList />
    <component :is="screen" />
  </div>
</template>

<style scoped>
.app {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.app > :last-child {
  flex: 1;
  min-height: 0;
}
.dropping::after {
  position: fixed;
  inset: 0;
  border: 3px solid var(--accent);
  content: '';
  pointer-events: none;
}
</style>
