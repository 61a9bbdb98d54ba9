<script setup lang="ts">
import { wordsOf, type Command } from '@core/commands'
import { useCommands } from '../stores/commands'
import { keysOf } from './keys'

defineProps<{ command: Command }>()
const commands = useCommands()
</script>

<template>
  <!-- The button is not disabled outright, as that would drop the keyboard's focus after the last undo or move. -->
  <button
    :aria-disabled="!commands.isPossible(command)"
    :title="keysOf(command)"
    @click="commands.run(command)"
  >
    <slot>{{ wordsOf(command).label }}</slot>
  </button>
</template>
