<script setup lang="ts">
import { quote } from '@core/text'
import { useChangedSources } from '../project/useChangedSources'
import { useAutosave } from '../stores/autosave'
import { useDrafts } from '../stores/drafts'
import { useNotices } from '../stores/notices'

const [notices, autosave, drafts] = [useNotices(), useAutosave(), useDrafts()] as const
const { changes, accept, decline } = useChangedSources()
void notices.attempt(autosave.lookForEarlierWork)

const timeOf = (savedAt: number): string =>
  new Date(savedAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })

function takeRemedy(): void {
  void notices.remedy?.take()
  notices.clear()
}
</script>

<template>
  <section aria-label="Messages">
    <div v-if="notices.messages.length > 0" class="problem row" role="alert">
      <div class="words">
        <p v-for="message in notices.messages" :key="message">{{ message }}</p>
      </div>
      <button v-if="notices.remedy" @click="takeRemedy">{{ notices.remedy.label }}</button>
      <button @click="notices.clear">Dismiss</button>
    </div>
    <div aria-live="polite">
      <div v-for="earlier in autosave.recoverable.slice(0, 1)" :key="earlier.page" class="offer row">
        <p class="words">
          The app stopped before {{ quote(earlier.name) }} was saved. Your work up to
          {{ timeOf(earlier.savedAt) }} was kept.
        </p>
        <button class="primary" :disabled="drafts.isBusy" @click="autosave.restore(earlier)">Restore</button>
        <button @click="autosave.discard(earlier)">Discard…</button>
      </div>
      <div v-for="change in changes" :key="change.sha256" class="offer row">
        <p class="words">
          {{ change.path ?? change.file }} has changed on the disk. The results are for its earlier content.
        </p>
        <button class="primary" :disabled="drafts.isBusy" @click="accept(change)">
          {{ change.place ? 'Refresh and run again' : 'Choose it again to refresh…' }}
        </button>
        <button @click="decline(change)">Not now</button>
      </div>
    </div>
  </section>
</template>

<style scoped>
section {
  flex: none;
  max-height: 40%;
  overflow-y: auto;
}
.offer {
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
  border-left: 3px solid var(--accent);
  background: var(--accent-wash);
}
.words {
  flex: 1;
  min-width: 0;
}
button {
  flex: none;
}
</style>
