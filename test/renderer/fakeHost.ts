// The renderer binds to its host once, and test files share their modules, so they must share this host too.
import { vi } from 'vitest'

/** The calls that the host has had. A test answers them itself. */
export const calls = []
export const workbench = {
  call: ({ id, input }) =>
    new Promise((resolve) =>
      calls.push({ id, input, answer: (outcome = { value: { blocks: [] } }) => resolve(outcome) }),
    ),
  cancel: vi.fn(),
}

/** Loads a module that expects a page. */
export async function inPage(load) {
  vi.stubGlobal('window', { workbench })
  return load().finally(() => vi.unstubAllGlobals())
}
