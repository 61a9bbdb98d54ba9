export const CLIPBOARD_REFUSED =
  'The browser did not let the app read the clipboard. Press Ctrl+V, or ⌘V on a Mac, instead.'

/** Undefined if the browser refuses. */
export const clipboardText = (): Promise<string | undefined> =>
  navigator.clipboard.readText().catch(() => undefined)
