<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { mixesBehind, partsOf } from '@core/analyses/built'
import { formatPercent } from '@core/text'
import FormField from '../controls/FormField.vue'
import { weightsInWords } from '../controls/mixWords'
import { namesOfGroups, useFileGroups, withGone } from '../controls/nameGroups'
import { commandOf } from '../shell/keys'
import { useData } from '../stores/data'
import type { MixEdit } from '../stores/mixDialog'
import { useMixDraft } from './useMixDraft'
import { usePastedWeights } from './usePastedWeights'
import WeightGrid from './WeightGrid.vue'

const { edit } = defineProps<{ edit: MixEdit }>()
const emit = defineEmits<{ close: [] }>()
const [data, files, draft] = [useData(), useFileGroups(), useMixDraft(edit.mix)] as const

/** A mix is not offered as its own part, and neither is one that holds it. */
const offered = computed(() => {
  const holdsThis = (name: string): boolean => mixesBehind([name], data.mixes).some((mix) => mix === edit.mix)
  return [{ title: 'Mixes', names: data.mixNames.filter((name) => !holdsThis(name)) }, ...files.value]
})
const groups = computed(() => withGone(offered.value, edit.mix ? partsOf(edit.mix) : []))
const { outcome, paste } = usePastedWeights(draft, () => namesOfGroups(offered.value))

const hasWeights = computed(() => partsOf(draft.mix).length > 0)
const isWhole = computed(() => Math.abs(draft.total - 1) < 1e-6)
const wasRefused = ref(false)

const dialog = useTemplateRef<HTMLDialogElement>('dialog')
onMounted(() => dialog.value?.showModal())

function save(): void {
  wasRefused.value = Boolean(draft.nameProblem ?? draft.weightProblem)
  if (wasRefused.value) return
  edit.save(draft.mix)
  dialog.value?.close()
}

/** The app's shortcuts must not change the work behind the dialog. Undo and redo are left to the fields. */
function holdBack(event: KeyboardEvent): void {
  const command = commandOf(event)
  event.stopPropagation()
  if (command && command !== 'undo' && command !== 'redo') event.preventDefault()
}
</script>

<template>
  <dialog ref="dialog" aria-labelledby="mix-title" @close="emit('close')" @keydown="holdBack">
    <form class="stack" @submit.prevent="save">
      <h2 id="mix-title">{{ edit.mix ? 'Edit the mix' : 'New mix' }}</h2>
      <FormField v-slot="{ control }" label="Name of the mix" :help="draft.nameProblem">
        <input
          v-bind="control"
          v-model="draft.typedName"
          type="text"
          :placeholder="draft.defaultName"
          :aria-invalid="draft.nameProblem !== undefined"
        />
      </FormField>
      <div class="row spread">
        <p>
          <strong>Weights (%)</strong> <span class="help">The mix is rebalanced to them each period.</span>
        </p>
        <button
          type="button"
          class="link"
          title="Copy two columns, or two rows: names and weights"
          @click="paste"
        >
          Paste from Excel
        </button>
      </div>
      <div v-if="outcome.problems.length > 0" class="problem notes" role="alert" tabindex="0">
        <p v-for="(problem, at) in outcome.problems" :key="at">{{ problem }}</p>
      </div>
      <WeightGrid :groups="groups" :draft="draft" />
      <div class="summary" role="status">
        <p v-if="hasWeights">{{ weightsInWords(draft.mix.weights, 6) }}.</p>
        <p v-if="hasWeights && isWhole" class="help">The weights add up to 100%.</p>
        <p v-else-if="hasWeights" class="help uneven">
          The weights add up to {{ formatPercent(draft.total) }}, and would be used as they are.
          <button
            v-if="draft.total > 1e-6 && !draft.weightProblem"
            type="button"
            class="link"
            @click="draft.scaleToWhole"
          >
            Scale them to 100%
          </button>
        </p>
        <p v-if="outcome.remarks.length > 0" class="help">{{ outcome.remarks.join(' ') }}</p>
      </div>
      <p v-if="wasRefused && draft.weightProblem" class="problem" role="alert">{{ draft.weightProblem }}</p>
      <div class="row buttons">
        <button type="submit" class="primary">{{ edit.mix ? 'Apply' : 'Add the mix' }}</button>
        <button type="button" @click="dialog?.close()">Cancel</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 560px;
  margin-top: 40px;
}
form {
  gap: 8px;
  max-height: calc(100vh - 122px);
}
.notes {
  flex: none;
  max-height: 96px;
  overflow-y: auto;
}
.summary {
  flex: none;
  min-height: 38px;
}
.uneven {
  color: var(--caution);
}
.buttons {
  justify-content: end;
}
</style>
