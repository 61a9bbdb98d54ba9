<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import { usePrompt } from '../stores/prompt'

const prompt = usePrompt()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')

watch(
  () => prompt.open,
  (open) => (open ? dialog.value?.open || dialog.value?.showModal() : dialog.value?.close()),
  { flush: 'post' },
)
</script>

<template>
  <dialog
    ref="dialog"
    aria-labelledby="prompt-title"
    aria-describedby="prompt-text"
    @cancel="prompt.open?.answer()"
  >
    <div v-if="prompt.open" class="stack">
      <h2 id="prompt-title">{{ prompt.open.title }}</h2>
      <p id="prompt-text">{{ prompt.open.text }}</p>
      <div class="row">
        <button
          v-for="(choice, index) in prompt.open.choices"
          :key="choice"
          :class="{ primary: index === 0 }"
          @click="prompt.open.answer(choice)"
        >
          {{ choice }}
        </button>
        <button @click="prompt.open.answer()">Cancel</button>
      </div>
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  width: 420px;
}
.row {
  justify-content: end;
}
</style>
