import { isReactive, markRaw, toRaw, watchSyncEffect, type WatchHandle } from 'vue'

function visit(value: unknown): void {
  if (!isReactive(value)) return
  const object = value as object
  if (Object.hasOwn(object, 'hasOwnProperty')) markRaw(toRaw(object))
  else Object.values(object).forEach(visit)
}

/**
 * Vue answers the key `hasOwnProperty` with a function of its own, which would lose the weight or the limit of a series
 * of that name. So an object with that key is kept out of Vue's hands. Objects keyed by name are replaced on every
 * edit, and so need no tracking.
 */
export const keepNamesReadable = (sources: () => readonly unknown[]): WatchHandle =>
  watchSyncEffect(() => sources().forEach(visit))
