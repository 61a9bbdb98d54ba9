interface CommandWords {
  label: string
  /** The shortcut is written in Electron's notation, which the page reads too. */
  keys?: string
}

/** What the menus, the keyboard and the toolbar can ask of the page. */
export const COMMANDS = {
  new: { label: 'New project', keys: 'CmdOrCtrl+N' },
  open: { label: 'Open…', keys: 'CmdOrCtrl+O' },
  save: { label: 'Save', keys: 'CmdOrCtrl+S' },
  saveAs: { label: 'Save as…', keys: 'CmdOrCtrl+Shift+S' },
  export: { label: 'Export report…', keys: 'CmdOrCtrl+E' },
  template: { label: 'Save an Excel template…' },
  close: { label: 'Close', keys: 'CmdOrCtrl+W' },
  undo: { label: 'Undo', keys: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', keys: 'CmdOrCtrl+Shift+Z' },
  pasteData: { label: 'Paste from Excel' },
  newQuestion: { label: 'New question…', keys: 'CmdOrCtrl+K' },
  rename: { label: 'Rename', keys: 'F2' },
  annotate: { label: 'Write a note', keys: 'Shift+F2' },
  duplicate: { label: 'Duplicate', keys: 'CmdOrCtrl+D' },
  moveUp: { label: 'Move up', keys: 'Alt+Shift+Up' },
  moveDown: { label: 'Move down', keys: 'Alt+Shift+Down' },
  remove: { label: 'Remove' },
  recompute: { label: 'Compute everything again', keys: 'F9' },
  help: { label: 'Help on this screen', keys: 'F1' },
} satisfies Record<string, CommandWords>

export type Command = keyof typeof COMMANDS

export const wordsOf = (command: Command): CommandWords => COMMANDS[command]
