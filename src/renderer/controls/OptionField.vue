<script setup lang="ts" generic="Value">
// Shows a declared option as a tick box, a list or a text box, according to its type.
// Attributes such as `label` override the declared words.
import { computed } from 'vue'
import type * as z from 'zod'
import { isSwitch } from '@core/options/description'
import { wordsOf } from '@core/options/option'
import CheckField from './CheckField.vue'
import type { Choice } from './choices'
import { fieldWords, formatOf } from './optionWords'
import SelectField from './SelectField.vue'
import TextField from './TextField.vue'

const { option, choices } = defineProps<{ option: z.core.$ZodType; choices?: readonly Choice<Value>[] }>()
/** Undefined leaves the option at its default. */
const given = defineModel<Value>()

const words = computed(() => wordsOf(option))
const value = computed(() => given.value ?? words.value.default)
const shown = computed(() => fieldWords(option, value.value))
const format = computed(() => formatOf(option))

const listed = computed((): readonly Choice<unknown>[] | undefined => {
  const { choices: declared, placeholder } = words.value
  const all = choices ?? declared
  return all && placeholder ? [{ value: undefined, label: placeholder }, ...all] : all
})

const placeholder = computed(() => {
  const { placeholder: own, default: usual } = words.value
  return own ?? (usual === undefined ? undefined : format.value.show(usual))
})

// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- The linter takes `Value` for unknown.
const set = (next: unknown): void => void (given.value = next as Value)

function setTicked(isTicked: boolean): void {
  const isOn = words.value.isInverted ? !isTicked : isTicked
  set(isOn === words.value.default ? undefined : isOn)
}
</script>

<template>
  <CheckField
    v-if="isSwitch(option)"
    v-bind="shown"
    :model-value="value === !words.isInverted"
    @update:model-value="setTicked"
  />
  <SelectField
    v-else-if="listed"
    v-bind="shown"
    :choices="listed"
    :model-value="value"
    @update:model-value="set"
  />
  <TextField
    v-else
    v-bind="shown"
    :placeholder="placeholder"
    :format="format"
    :model-value="given"
    @update:model-value="set"
  />
</template>
