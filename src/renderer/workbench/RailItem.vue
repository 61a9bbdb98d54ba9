<script setup lang="ts">
import { ref } from 'vue'

defineProps<{ name: string; isCurrent?: boolean; isOneLine?: boolean }>()
defineEmits<{ open: []; remove: [] }>()

const isConfirming = ref(false)
</script>

<template>
  <li :class="{ current: isCurrent }">
    <button class="open" :aria-current="isCurrent" :title="name" @click="$emit('open')">
      <span class="name" :class="{ clipped: isOneLine }">{{ name }}</span>
      <span class="help"><slot /></span>
    </button>
    <button
      class="remove"
      :aria-label="`Remove ${name}`"
      :aria-expanded="isConfirming"
      @click="isConfirming = !isConfirming"
    >
      ×
    </button>
    <div v-if="isConfirming" class="confirm row">
      <button class="link" @click="$emit('remove')">Yes, remove it</button>
      <button class="link" @click="isConfirming = false">Keep it</button>
    </div>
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
.name {
  display: block;
}
.confirm {
  grid-column: span 2;
  padding: 0 7px 6px;
}
</style>
