import { onScopeDispose, ref } from 'vue'

/** Gives a function that counts the seconds since a `performance.now()`. What calls it is drawn again each second. */
export function useSecondsSince(): (start: number) => number {
  const tick = ref(0)
  const timer = setInterval(() => (tick.value = performance.now()), 1000)
  onScopeDispose(() => clearInterval(timer))
  return (start) => (Math.max(tick.value, performance.now()) - start) / 1000
}
