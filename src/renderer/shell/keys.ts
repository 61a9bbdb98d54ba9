import { COMMANDS, wordsOf, type Command } from '@core/commands'

const IS_MAC = navigator.userAgent.includes('Mac')

/** Returns a command's shortcut as a tooltip shows it. */
export const keysOf = (command: Command): string | undefined =>
  wordsOf(command).keys?.replace('CmdOrCtrl', IS_MAC ? 'Cmd' : 'Ctrl')

export function commandOf({
  key,
  code,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: KeyboardEvent): Command | undefined {
  // On a keyboard without Latin letters, the key's physical position decides.
  const name = /^[ -~]+$/.test(key) ? key.replace('Arrow', '') : code.replace('Key', '')
  const parts = [(IS_MAC ? metaKey : ctrlKey) && 'CmdOrCtrl', altKey && 'Alt', shiftKey && 'Shift', name]
  const pressed = parts.filter(Boolean).join('+').toLowerCase()
  if (pressed === 'cmdorctrl+y') return 'redo'
  return (Object.keys(COMMANDS) as Command[]).find(
    (command) => wordsOf(command).keys?.toLowerCase() === pressed,
  )
}
