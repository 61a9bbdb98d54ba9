<script setup lang="ts">
import { useTemplateRef, watchPostEffect } from 'vue'

const { isCurrent } = defineProps<{ name: string; isCurrent?: boolean; isOneLine?: boolean }>()
defineEmits<{ open: []; remove: [] }>()

const item = useTemplateRef<HTMLElement>('item')
watchPostEffect(() => isCurrent && item.value?.scrollIntoView({ block: 'nearest' }))
</script>

<template>
  <li ref="item" :class="{ current: isCurrent }">
    <button class="open" :aria-current="isCurrent" :title="name" @click="$emit('open')">
      <span class="name" :class="{ clipped: isOneLine }">{{ name }}</span>
      <span class="help"><slot /></span>
    </button>
    <button class="remove" :aria-label="`Remove ${name}`" title="Remove" @click="$emit('remove')">×</button>
    <div v-if="$slots.below" class="below"><slot name="below" /></div>
  </li>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: start;
  margin-top: 4px;
  border-radius: 5px;
}
li:hover,
.current {
  background: var(--page);
}
.current {
  box-shadow: inset 3px 0 var(--accent);
}
.open,
.remove {
  padding: 5px 0 5px 9px;
  border: 0;
  background: none;
  text-align: left;
}
.remove {
  padding: 5px 7px;
  color: var(--muted);
}
.below {
  grid-column: span 2;
  margin-top: -4px;
  padding: 0 7px 5px;
}
.name {
  display: block;
}
</style>
