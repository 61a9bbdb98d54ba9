<script setup lang="ts">
import { computed } from 'vue'
import { currencyWarnings } from '@core/data/checks/currencies'
import {
  byKind,
  MOST_NAMED,
  REMEDIES,
  suspicionsOf,
  warningOf,
  type NamedSuspicion,
} from '@core/data/checks/suspicion'
import type { Correction } from '@core/data/corrections/schema'
import { correctionInWords } from '@core/data/corrections/words'
import { formatCount } from '@core/text'
import type { DataSource } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import { inAppWords } from './messages'
import { pickedIn } from './picks'

const { draft } = defineProps<{ draft: DataSource }>()
const store = useDrafts()

const picked = computed(() => pickedIn(draft))
const groups = computed(() =>
  byKind(picked.value.flatMap((column) => suspicionsOf(column, draft.entry.file))),
)
const currencies = computed(() => currencyWarnings(picked.value))
/** Impossible prices share one line and one remedy. Any other case may be real, so each gets its own line. */
const linesOf = (group: NamedSuspicion[]): NamedSuspicion[][] =>
  group[0].kind === 'nonPositive' ? [group] : group.slice(0, MOST_NAMED).map((one) => [one])
const corrections = computed(() => draft.entry.corrections ?? [])

const set = (all: Correction[]): void =>
  void store.change(draft, { corrections: all.length > 0 ? all : undefined })
const add = (cases: NamedSuspicion[], answer: 'correction' | 'confirmation'): void =>
  set([...corrections.value, ...cases.flatMap((one) => one[answer] ?? [])])
const sentence = (words: string): string => `${words[0].toUpperCase()}${words.slice(1)}.`
</script>

<template>
  <section
    v-if="groups.length > 0 || corrections.length > 0 || currencies.length > 0"
    class="stack check"
    aria-label="Data check"
  >
    <div v-for="group in groups" :key="group[0].kind" class="problem stack check">
      <div v-for="cases in linesOf(group)" :key="warningOf(cases)" class="row">
        <p>{{ inAppWords(warningOf(cases, 8), draft) }}</p>
        <button v-if="cases[0].correction" :disabled="store.isBusy" @click="add(cases, 'correction')">
          {{ REMEDIES[cases[0].kind].label }}
        </button>
        <button v-if="cases[0].confirmation" :disabled="store.isBusy" @click="add(cases, 'confirmation')">
          It is right
        </button>
      </div>
      <div v-if="linesOf(group).flat().length < group.length" class="row">
        <p>{{ formatCount(group.length - MOST_NAMED) }} more like these will follow, as you settle them.</p>
        <button v-if="group[0].correction" :disabled="store.isBusy" @click="add(group, 'correction')">
          Mend all {{ formatCount(group.length) }}
        </button>
      </div>
    </div>
    <p v-for="warning in currencies" :key="warning" class="problem">{{ warning }}</p>
    <details v-if="corrections.length > 0" :open="corrections.length <= MOST_NAMED">
      <summary>Corrections ({{ formatCount(corrections.length) }})</summary>
      <p v-for="(correction, index) in corrections" :key="index">
        {{ sentence(correctionInWords(correction)) }}
        <button class="link" :disabled="store.isBusy" @click="set(corrections.toSpliced(index, 1))">
          Undo
        </button>
      </p>
    </details>
  </section>
</template>

<style scoped>
.check {
  gap: 6px;
}
.row p {
  flex: 1;
}
.row button {
  flex: none;
}
details[open] > summary {
  margin-bottom: 2px;
}
</style>
