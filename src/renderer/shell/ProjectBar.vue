<script setup lang="ts">
import { computed } from 'vue'
import { desktop } from '../host/request'
import { useNotices } from '../stores/notices'
import { useProject } from '../stores/project'
import CommandButton from './CommandButton.vue'

const project = useProject()
const notices = useNotices()

const standing = computed(() => {
  if (project.isSaving) return 'Saving…'
  return project.isUnsaved ? 'Unsaved changes' : project.home ? 'Saved' : ''
})
</script>

<template>
  <header class="row">
    <CommandButton command="new">New</CommandButton>
    <CommandButton command="open" />
    <CommandButton command="save" />
    <CommandButton v-if="desktop" command="saveAs" />
    <CommandButton command="undo" class="apart" />
    <CommandButton command="redo" />
    <CommandButton command="recompute" class="apart">Compute again</CommandButton>
    <CommandButton command="help" class="apart">Help</CommandButton>
    <p class="status clipped" role="status">{{ notices.status }}</p>
    <strong class="clipped" :title="project.name">{{ project.name }}</strong>
    <span class="help">{{ standing }}</span>
  </header>
</template>

<style scoped>
header {
  gap: 2px;
  padding: 3px 14px 3px 6px;
  border-bottom: 1px solid var(--line);
  background: var(--rail);
}
button {
  flex: none;
  padding: 3px 9px;
  border-color: transparent;
  background: none;
}
.apart {
  margin-left: 16px;
}
.status {
  flex: 1;
  padding: 0 16px;
  color: var(--accent);
}
strong {
  max-width: 260px;
}
.help {
  flex: none;
  padding-left: 6px;
}
</style>
