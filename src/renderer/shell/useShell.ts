import { watchEffect } from 'vue'
import type { Command } from '@core/commands'
import { PRODUCT } from '@core/product'
import { desktop } from '../host/request'
import { openAll, openPasted } from '../project/opening'
import { useCommands } from '../stores/commands'
import { useProject } from '../stores/project'
import { commandOf } from './keys'

const takesText = (target: EventTarget | null): boolean =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && ['text', 'search'].includes(target.type))

/** Connects the page to what is around it: keys, menus, the clipboard, the title bar and closing. */
export function useShell(): void {
  const [commands, project] = [useCommands(), useProject()] as const

  // While a field holds text that is typed but not yet applied, undo acts on that text and not on the project.
  let typingIn: EventTarget | null = null
  document.addEventListener('input', ({ target }) => (typingIn = takesText(target) ? target : null))
  for (const event of ['change', 'focusout']) document.addEventListener(event, () => (typingIn = null))

  function run(command: Command): void {
    if (typingIn && (command === 'undo' || command === 'redo')) document.execCommand(command)
    else void commands.run(command)
  }

  document.addEventListener('keydown', (event) => {
    const command = commandOf(event)
    if (!command) return
    event.preventDefault()
    run(command)
  })
  document.addEventListener('paste', ({ target, clipboardData }) => {
    if (takesText(target) || document.querySelector('dialog[open]') || !clipboardData) return
    // Excel puts a picture of the cells beside their text, so text comes first.
    const text = clipboardData.getData('text/plain')
    void (text === '' && clipboardData.files.length > 0
      ? openAll([...clipboardData.files])
      : openPasted(text))
  })
  desktop?.listen((message) => ('command' in message ? run(message.command) : void openAll(message.places)))
  if (!desktop) addEventListener('beforeunload', (event) => project.isUnsaved && event.preventDefault())

  watchEffect(() => {
    document.title = project.isEmpty
      ? PRODUCT.name
      : `${project.isUnsaved ? '• ' : ''}${project.name} – ${PRODUCT.name}`
  })
}
