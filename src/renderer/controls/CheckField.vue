<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string; help?: string }>()
const isChecked = defineModel<boolean>({ required: true })
const helpId = useId()
</script>

<template>
  <div>
    <label class="row">
      <input v-model="isChecked" type="checkbox" :aria-describedby="help && helpId" />
      {{ label }}
    </label>
    <p v-if="help" :id="helpId" class="help">{{ help }}</p>
  </div>
</template>
