import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { shared } from './shared'

export const referenceStudy = (name) => shared(`reference/${name}.study.json`)

/** Holds what the study of that name printed against its independently computed values. */
export function expectReferenceValues(name, output) {
  for (const { at, equals, within, between } of JSON.parse(
    readFileSync(shared(`reference/${name}.expected.json`), 'utf8'),
  )) {
    const value = at.split('.').reduce((parent, key) => parent[key], output)
    const [low, high] =
      between ?? [-1, 1].map((side) => equals + side * within * Math.max(1, Math.abs(equals)))
    expect(value, at).toBeGreaterThanOrEqual(low)
    expect(value, at).toBeLessThanOrEqual(high)
  }
}
