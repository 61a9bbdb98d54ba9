import { defineStore } from 'pinia'
import { nextTick, ref } from 'vue'
import type { Command } from '@core/commands'
import { desktop, request, saveFile } from '../host/request'
import { chooseFiles, openAll, pasteData } from '../project/opening'
import { openHelp, topicInView } from '../shell/help'
import { useAnalyses } from './analyses'
import { useAutosave } from './autosave'
import { useDrafts } from './drafts'
import { useHistory } from './history'
import type { LiveAnalysis } from './liveAnalysis'
import { useNotices } from './notices'
import { useProject } from './project'
import { usePrompt } from './prompt'
import { useReport } from './report'

interface Action {
  run(): unknown
  isPossible?(): boolean
}

/** What each command does, whether it comes from a menu, a key or a button. */
export const useCommands = defineStore('commands', () => {
  const [analyses, autosave, drafts, history] = [
    useAnalyses(),
    useAutosave(),
    useDrafts(),
    useHistory(),
  ] as const
  const [notices, project, prompt, report] = [useNotices(), useProject(), usePrompt(), useReport()] as const
  /** The field of the selected analysis that should take the focus. */
  const wantedLabel = ref<'title' | 'note'>()

  const isImporting = (): boolean => drafts.drafts.length > 0
  const hasWork = (): boolean => !project.isEmpty
  const onSelected = (run: (analysis: LiveAnalysis) => unknown, place = (at: number) => at): Action => ({
    run: () => analyses.selected && run(analyses.selected),
    isPossible: () =>
      !isImporting() &&
      analyses.selected !== undefined &&
      place(analyses.all.indexOf(analyses.selected)) in analyses.all,
  })

  async function close(): Promise<void> {
    if (!(await project.mayLeave())) return
    await autosave.leave()
    desktop?.close()
  }

  async function saveTemplate(): Promise<void> {
    const bytes = await request('template', {})
    if (await saveFile({ name: 'Dominance template.xlsx', bytes }))
      notices.confirm('The template is saved. Fill it in with Excel, then open it here.')
  }

  function remove(analysis: LiveAnalysis): void {
    analyses.remove(analysis)
    notices.confirm('The analysis is removed. Undo brings it back.')
  }

  const ACTIONS: Record<Command, Action> = {
    new: { run: async () => (await project.mayLeave()) && project.load({ data: [], analyses: [] }) },
    open: { run: () => chooseFiles(openAll), isPossible: () => !drafts.isBusy },
    save: { run: () => project.save(), isPossible: hasWork },
    saveAs: { run: () => project.save(true), isPossible: hasWork },
    export: { run: () => (report.isDialogOpen = true), isPossible: () => report.canExport && !isImporting() },
    template: { run: saveTemplate },
    close: { run: close, isPossible: () => desktop !== undefined },
    undo: { run: history.undo, isPossible: () => history.canUndo && !isImporting() },
    redo: { run: history.redo, isPossible: () => history.canRedo && !isImporting() },
    pasteData: { run: pasteData, isPossible: () => !drafts.isBusy },
    newQuestion: { run: () => (analyses.selectedId = undefined) },
    rename: onSelected(() => (wantedLabel.value = 'title')),
    annotate: onSelected(() => (wantedLabel.value = 'note')),
    duplicate: onSelected(analyses.duplicate),
    moveUp: onSelected(
      (analysis) => analyses.moveTo(analysis, analyses.all.indexOf(analysis) - 1),
      (at) => at - 1,
    ),
    moveDown: onSelected(
      (analysis) => analyses.moveTo(analysis, analyses.all.indexOf(analysis) + 1),
      (at) => at + 1,
    ),
    remove: onSelected(remove),
    recompute: { run: project.recompute, isPossible: hasWork },
    help: { run: () => openHelp(topicInView()) },
  }

  const isPossible = (command: Command): boolean => ACTIONS[command].isPossible?.() ?? true

  async function run(command: Command): Promise<void> {
    if (prompt.open) return
    // A field applies its text only when it is left, which a shortcut or a menu does not do, so it is left here.
    const field = document.activeElement
    if (
      field instanceof HTMLInputElement &&
      field.type === 'text' &&
      command !== 'undo' &&
      command !== 'redo'
    ) {
      field.blur()
      field.focus()
      await nextTick()
    }
    // The export dialog would hide what any other command does.
    if (!['undo', 'redo', 'save', 'export', 'help'].includes(command)) report.isDialogOpen = false
    if (isPossible(command)) await notices.attempt(() => ACTIONS[command].run())
  }

  return { wantedLabel, isPossible, run, remove }
})
