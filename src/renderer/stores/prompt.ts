import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

interface Prompt {
  title: string
  text: string
  /** The first choice is the usual one. The dialog always adds Cancel. */
  choices: readonly string[]
  answer(choice?: string): void
}

export const usePrompt = defineStore('prompt', () => {
  const open = shallowRef<Prompt>()

  /** Returns the user's choice, or undefined if the user cancels. */
  function ask<const Choice extends string>(
    title: string,
    text: string,
    choices: readonly Choice[],
  ): Promise<Choice | undefined> {
    open.value?.answer()
    return new Promise((resolve) => {
      const answer = (choice?: string): void => {
        open.value = undefined
        resolve(choices.find((one) => one === choice))
      }
      open.value = { title, text, choices, answer }
    })
  }

  return { open, ask }
})
