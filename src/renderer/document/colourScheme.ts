import { computed, ref } from 'vue'

const query = matchMedia('(prefers-color-scheme: dark)')
const isDark = ref(query.matches)
query.addEventListener('change', ({ matches }) => (isDark.value = matches))

export const colourScheme = computed(() => (isDark.value ? 'dark' : 'light'))
