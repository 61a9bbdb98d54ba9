<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { logoFrom } from './logo'

const logo = defineModel<string>()
const picker = useTemplateRef<HTMLInputElement>('picker')
const problem = ref('')

async function take({ target }: Event): Promise<void> {
  const input = target as HTMLInputElement
  const file = input.files?.item(0)
  if (!file) return
  try {
    logo.value = await logoFrom(file)
    problem.value = ''
  } catch {
    problem.value = `${file.name} cannot be read as a picture. Choose a PNG, JPEG or SVG file.`
  }
  // Otherwise choosing the same file again would go unnoticed.
  input.value = ''
}
</script>

<template>
  <div class="row">
    <img v-if="logo" :src="logo" alt="The logo" />
    <button @click="picker?.click()">{{ logo ? 'Change the logo…' : 'Add a logo…' }}</button>
    <button v-if="logo" class="link" aria-label="Remove the logo" @click="logo = undefined">Remove</button>
    <input ref="picker" type="file" accept="image/*" hidden @change="take" />
  </div>
  <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
</template>

<style scoped>
img {
  max-width: 90px;
  max-height: 27px;
  background: #fff;
}
</style>
