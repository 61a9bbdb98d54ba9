import type { Highs } from 'highs'

let loading: Promise<Highs> | undefined

/** Loading compiles the solver, so a thread does it once, and only when it first has a program to solve. */
export function loadHighs(): Promise<Highs> {
  return (loading ??= import('highs').then(({ default: load }) => load()))
}
