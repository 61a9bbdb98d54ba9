<script setup lang="ts" generic="Value">
import { computed, ref, watch } from 'vue'
import type { TextFormat } from './formats'
import FormField from './FormField.vue'

const { format, help } = defineProps<{
  label: string
  help?: string
  placeholder?: string
  format: TextFormat<Value>
}>()
/** The value is undefined while the field is empty. */
const value = defineModel<Value>()

const text = ref('')
const isInvalid = ref(false)
const message = computed(() => (isInvalid.value ? `Not applied. ${format.hint}` : help))

watch(
  value,
  (current) => {
    text.value = current === undefined ? '' : format.show(current)
    isInvalid.value = false
  },
  { immediate: true },
)

// The text is applied only on Enter or on leaving the field, since half-typed text would start a run of its own.
function commit(): void {
  const parsed = text.value.trim() === '' ? undefined : format.parse(text.value.trim())
  isInvalid.value = parsed === null
  if (parsed !== null) value.value = parsed
}
</script>

<template>
  <FormField v-slot="{ control }" :label="label" :help="message">
    <input
      v-bind="control"
      v-model="text"
      type="text"
      :placeholder="placeholder"
      :aria-invalid="isInvalid"
      @change="commit"
    />
  </FormField>
</template>
