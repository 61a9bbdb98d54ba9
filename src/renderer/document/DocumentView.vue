<script setup lang="ts">
import { computed, reactive } from 'vue'
import { sectionsOf, type Document, type Offer } from '@core/document/model'
import BlockList from './BlockList.vue'

const { document } = defineProps<{ document: Document }>()
defineEmits<{ offer: [offer: Offer] }>()

const sections = computed(() => sectionsOf(document))
/** Open sections are remembered by heading, so they stay open when the result changes. A closed one draws no charts. */
const opened = reactive(new Set<string>())

function noteToggle(heading: string, { target }: Event): void {
  if ((target as HTMLDetailsElement).open) opened.add(heading)
  else opened.delete(heading)
}
</script>

<template>
  <article class="document">
    <h2>{{ document.title }}</h2>
    <p class="subtitle">{{ document.subtitle }}</p>
    <template
      v-for="({ heading, blocks }, place) in sections"
      :key="heading?.isFolded ? heading.text : place"
    >
      <details
        v-if="heading?.isFolded"
        class="fold"
        :open="opened.has(heading.text)"
        @toggle="noteToggle(heading.text, $event)"
      >
        <summary>
          <h3>{{ heading.text }}</h3>
        </summary>
        <BlockList v-if="opened.has(heading.text)" :blocks="blocks" @offer="$emit('offer', $event)" />
      </details>
      <template v-else>
        <h3 v-if="heading">{{ heading.text }}</h3>
        <BlockList :blocks="blocks" @offer="$emit('offer', $event)" />
      </template>
    </template>
  </article>
</template>
