import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { baseNameOf, quote, withoutExtension } from '@core/text'
import type { Home } from '@main/service/contract'
import type { Work } from '@main/service/work'
import { plain, request, saveFile } from '../host/request'
import { useAnalyses } from './analyses'
import { useData } from './data'
import { useDrafts } from './drafts'
import { useHistory } from './history'
import { useLetterhead } from './letterhead'
import { useNotices } from './notices'
import { usePrompt } from './prompt'

interface Loading {
  name?: string
  home?: Home
  /** What the user would lose by closing at once. */
  unsaved?: 'all' | 'results'
}

/** The open work as a whole: its name, where it is saved, and whether it has changed since. */
export const useProject = defineStore('project', () => {
  const [data, analyses, drafts, history, notices, prompt] = [
    useData(),
    useAnalyses(),
    useDrafts(),
    useHistory(),
    useNotices(),
    usePrompt(),
  ] as const
  const letterhead = useLetterhead()
  const givenName = ref<string>()
  const home = ref<Home>()
  const isSaving = ref(false)
  /** The state of the work when it was last saved. `pending` lists the analyses whose results the saved file lacks. */
  const saved = ref({ fingerprint: history.fingerprint, pending: [] as number[] })

  const name = computed(
    () => givenName.value || withoutExtension(baseNameOf(data.entries.at(0)?.file ?? '')) || 'Untitled',
  )
  const isEmpty = computed(
    () => data.sources.length === 0 && data.mixes.length === 0 && analyses.all.length === 0,
  )
  const doneIds = computed(() =>
    analyses.all.filter(({ state }) => state.status === 'done').map(({ id }) => id),
  )
  const isUnsaved = computed(
    () =>
      history.fingerprint !== saved.value.fingerprint ||
      saved.value.pending.some((id) => doneIds.value.includes(id)),
  )

  const work = (): Work =>
    plain({
      data: data.entries,
      mixes: data.mixes,
      removed: analyses.missed,
      analyses: analyses.all.map(({ options }) => options),
      report: letterhead.kept,
    })
  const idsOf = (): number[] => analyses.all.map(({ id }) => id)

  /** Nothing is replaced until all the data have been read. */
  async function load(given: Work, loading: Loading = {}): Promise<void> {
    const sources = await Promise.all(given.data.map((entry) => drafts.sourceOf(entry)))
    drafts.discard()
    Object.assign(data, { sources, mixes: given.mixes ?? [], removed: given.removed ?? [] })
    letterhead.fields = { ...given.report }
    const listed = given.analyses.map(analyses.listing)
    analyses.become(listed, [listed.at(0)?.id])
    history.startAfresh()
    ;[givenName.value, home.value] = [loading.name, loading.home]
    saved.value = {
      fingerprint: loading.unsaved === 'all' ? '' : history.fingerprint,
      pending: loading.unsaved === 'results' ? idsOf() : [],
    }
  }

  /** Returns false if the user cancels or the save fails. */
  async function save(asks = false): Promise<boolean> {
    if (isSaving.value) return false
    const state = {
      fingerprint: history.fingerprint,
      pending: idsOf().filter((id) => !doneIds.value.includes(id)),
    }
    let isDone = false
    isSaving.value = true
    await notices.attempt(async () => {
      const reply = await request(
        'saveProject',
        plain({ work: work(), name: name.value, home: home.value, asks }),
      )
      if (!reply) return
      if (reply.download) await saveFile({ name: reply.file, bytes: reply.download })
      ;[givenName.value, home.value, saved.value] = [withoutExtension(reply.file), reply.home, state]
      notices.clear()
      notices.confirm(`${reply.file} is saved.`)
      isDone = true
    })
    isSaving.value = false
    return isDone
  }

  async function mayLeave(): Promise<boolean> {
    if (!isUnsaved.value) return true
    const choice = await prompt.ask(
      `Save ${quote(name.value)}?`,
      'It has changes that will be lost if you do not.',
      ['Save', 'Don’t save'],
    )
    return choice === 'Save' ? save() : choice !== undefined
  }

  async function recompute(): Promise<void> {
    await request('forgetResults', {})
    saved.value.pending = idsOf()
    for (const analysis of analyses.all) void analysis.run()
  }

  return { name, home, isEmpty, isUnsaved, isSaving, doneIds, work, load, save, mayLeave, recompute }
})
