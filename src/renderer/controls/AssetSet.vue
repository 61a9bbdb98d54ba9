<script setup lang="ts">
import { computed } from 'vue'
import NameChecks from './NameChecks.vue'
import { withGone } from './nameGroups'

const { assets } = defineProps<{ label: string; assets: readonly string[] }>()
defineEmits<{ remove: [] }>()
const chosen = defineModel<string[]>({ required: true })

const groups = computed(() =>
  withGone([{ title: 'Assets', names: assets }], chosen.value, 'No longer among the assets'),
)
</script>

<template>
  <div class="box stack" role="group" :aria-label="label">
    <div class="row spread">
      <strong>{{ label }}</strong>
      <button class="link" @click="$emit('remove')">Remove</button>
    </div>
    <NameChecks
      :groups="groups"
      :chosen="chosen"
      @tick="chosen = [...new Set([...chosen, ...$event])]"
      @untick="chosen = chosen.filter((name) => !$event.includes(name))"
    />
    <slot />
  </div>
</template>
