<script setup lang="ts">
import { nextTick, ref, useTemplateRef, watch } from 'vue'
import { labelShape } from '@core/analyses/common/options'
import type { Labels } from '@core/document/labels'
import FormField from '../controls/FormField.vue'
import { fieldWords } from '../controls/optionWords'
import CommandButton from '../shell/CommandButton.vue'
import { useCommands } from '../stores/commands'
import { useHistory } from '../stores/history'
import type { LiveAnalysis } from '../stores/liveAnalysis'

const { analysis } = defineProps<{ analysis: LiveAnalysis }>()
const emit = defineEmits<{ change: [labels: Labels] }>()
const commands = useCommands()
const history = useHistory()
const fields = {
  title: useTemplateRef<HTMLInputElement>('title'),
  note: useTemplateRef<HTMLTextAreaElement>('note'),
}
const shown = ref<(keyof Labels)[]>([])

watch(
  () => commands.wantedLabel,
  async (key) => {
    if (!key) return
    commands.wantedLabel = undefined
    shown.value.push(key)
    await nextTick()
    fields[key].value?.focus()
    if (key === 'title') fields.title.value?.select()
  },
)

/** The title or note is applied at every letter typed, so that a crash loses none of it. */
function set(key: keyof Labels, { target }: Event): void {
  history.noteTyping(`${analysis.id} ${key}`)
  emit('change', { [key]: (target as HTMLInputElement).value || undefined })
}
</script>

<template>
  <div class="actions" role="group" aria-label="This analysis">
    <CommandButton command="rename" class="link" />
    <CommandButton command="annotate" class="link">Note</CommandButton>
    <CommandButton command="duplicate" class="link" />
    <CommandButton command="moveUp" class="link" aria-label="Move up">↑ Up</CommandButton>
    <CommandButton command="moveDown" class="link" aria-label="Move down">↓ Down</CommandButton>
  </div>
  <FormField v-if="shown.includes('title')" v-slot="{ control }" v-bind="fieldWords(labelShape.title)">
    <input
      v-bind="control"
      ref="title"
      type="text"
      :value="analysis.options.title"
      :placeholder="analysis.document?.title"
      @input="set('title', $event)"
    />
  </FormField>
  <FormField v-if="shown.includes('note')" v-slot="{ control }" v-bind="fieldWords(labelShape.note)">
    <textarea
      v-bind="control"
      ref="note"
      rows="3"
      :value="analysis.options.note"
      @input="set('note', $event)"
    />
  </FormField>
</template>

<style scoped>
.actions {
  display: flex;
  justify-content: space-between;
  margin: -10px -2px -4px;
}
</style>
