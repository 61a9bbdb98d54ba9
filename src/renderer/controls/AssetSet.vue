<script setup lang="ts">
import { computed } from 'vue'
import NameChecks from './NameChecks.vue'

const { assets } = defineProps<{ label: string; assets: readonly string[] }>()
defineEmits<{ remove: [] }>()
const chosen = defineModel<string[]>({ required: true })

// A chosen series that is no longer an asset stays in view, so that it can be unticked.
const names = computed(() => [...new Set([...assets, ...chosen.value])])

function toggle(name: string): void {
  chosen.value = chosen.value.includes(name)
    ? chosen.value.filter((other) => other !== name)
    : [...chosen.value, name]
}
</script>

<template>
  <div class="box stack" role="group" :aria-label="label">
    <div class="row spread">
      <strong>{{ label }}</strong>
      <button class="link" @click="$emit('remove')">Remove</button>
    </div>
    <NameChecks class="check-list" :names="names" :chosen="chosen" @toggle="toggle" />
    <slot />
  </div>
</template>
