import pLimit from 'p-limit'
import { defineStore } from 'pinia'
import { computed, ref, watch } from 'vue'
import { explainFailure, settle } from '@core/errors'
import { quote } from '@core/text'
import type { Recent, Recoverable } from '@main/service/contract'
import { plain, request } from '../host/request'
import { useDrafts } from './drafts'
import { useHistory } from './history'
import { useNotices } from './notices'
import { useProject } from './project'
import { usePrompt } from './prompt'

/** Hands each edit to the host, which keeps unsaved work on disk, and offers what earlier runs left there. */
export const useAutosave = defineStore('autosave', () => {
  const [project, history, drafts, notices, prompt] = [
    useProject(),
    useHistory(),
    useDrafts(),
    useNotices(),
    usePrompt(),
  ] as const
  const page = crypto.randomUUID()
  const recent = ref<Recent[]>([])
  const recoverable = ref<Recoverable[]>([])
  const inTurn = pLimit(1)
  let isFailing = false
  let hasLeft = false

  const hashes = computed(() => [
    ...history.hashes,
    ...drafts.drafts.flatMap(({ entry }) => entry.sha256 ?? []),
  ])

  /** Sends the work to the host, and returns whether that succeeded. A fault is shown once, not at every edit. */
  const track = (): Promise<boolean> =>
    inTurn(async () => {
      const unsaved = project.isUnsaved && !hasLeft ? { name: project.name, home: project.home } : undefined
      const outcome = await settle(() =>
        request('track', plain({ page, work: project.work(), hashes: hashes.value, unsaved })),
      )
      if ('failure' in outcome && !isFailing)
        notices.warn(`Autosave has failed, so save your work yourself. ${explainFailure(outcome.failure)}`)
      isFailing = 'failure' in outcome
      return !isFailing
    })

  watch(
    () =>
      [
        history.fingerprint,
        project.isUnsaved,
        project.name,
        project.home?.sha256,
        project.doneIds,
        hashes.value,
      ].join(),
    // A call of `track` that is still queued will send this edit too, so no second one is needed.
    () => inTurn.pendingCount > 0 || track(),
  )

  async function lookForEarlierWork(): Promise<void> {
    const earlier = await request('earlierWork', {})
    recent.value = earlier.recent
    recoverable.value = earlier.recoverable.filter((work) => work.page !== page)
  }

  async function forget({ page: earlier }: Recoverable): Promise<void> {
    await request('discard', { page: earlier })
    await lookForEarlierWork()
  }

  const restore = (earlier: Recoverable): Promise<void> =>
    drafts.whileBusy(async () => {
      if (!(await project.mayLeave())) return
      await project.load(await request('recover', { page: earlier.page }), { ...earlier, unsaved: 'all' })
      if (await track()) await forget(earlier)
    })

  const discard = (earlier: Recoverable): Promise<void> =>
    notices.attempt(async () => {
      const title = `Discard the unsaved work on ${quote(earlier.name)}?`
      if (await prompt.ask(title, 'This cannot be undone.', ['Discard'])) await forget(earlier)
    })

  /** Drops the autosave once the user has saved the work or given it up, so that the next start does not offer it. */
  async function leave(): Promise<void> {
    hasLeft = true
    await track()
  }

  return { recent, recoverable, lookForEarlierWork, restore, discard, leave }
})
