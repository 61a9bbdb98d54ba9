import { computed, onScopeDispose, ref } from 'vue'
import type { ChangedSource, HeldFile } from '@main/service/contract'
import { request } from '../host/request'
import { useData } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import { useNotices } from '../stores/notices'
import { useProject } from '../stores/project'
import { chooseFiles, hold, unplacedFiles, type Arrival } from './opening'
import { refresh } from './refresh'

const POLL_MILLISECONDS = 1500

export type Change = HeldFile & Partial<ChangedSource>

async function hasChanged({ sha256 }: HeldFile): Promise<boolean> {
  const firstByte = unplacedFiles.get(sha256)?.slice(0, 1).arrayBuffer()
  return (await firstByte?.catch((error: DOMException) => error.name)) === 'NotReadableError'
}

/** Watches for source files that differ on the disk from the project's copy. */
export function useChangedSources() {
  const [data, drafts, project, notices] = [useData(), useDrafts(), useProject(), useNotices()] as const
  const found = ref<Change[]>([])
  const declined = ref<string[]>([])
  const keyOf = ({ sha256, now }: Change): string => `${sha256} ${now}`
  const sources = computed(() => [
    ...new Map(data.entries.map(({ file, sha256 = '' }) => [sha256, { file, sha256 }])).values(),
  ])

  async function look(): Promise<void> {
    const input = { sources: sources.value, project: project.home?.place }
    const placed = input.sources.length > 0 ? await request('changedSources', input).catch(() => []) : []
    const unplaced = await Promise.all(
      input.sources.map(async (source) => ((await hasChanged(source)) ? [source] : [])),
    )
    found.value = [...placed, ...unplaced.flat()]
    timer = setTimeout(() => void look(), POLL_MILLISECONDS)
  }
  let timer = setTimeout(() => void look(), POLL_MILLISECONDS)
  onScopeDispose(() => clearTimeout(timer))

  function accept(change: Change): void {
    const refreshFrom = ([arrival]: Arrival[]): Promise<void> =>
      drafts.whileBusy(async () => {
        notices.clear()
        await refresh({ file: change.file, sha256: change.sha256 }, (await hold(arrival)).held.sha256)
        found.value = found.value.filter(({ sha256 }) => sha256 !== change.sha256)
      })
    if (change.place === undefined) chooseFiles(refreshFrom, { isSingle: true })
    else void refreshFrom([change.place])
  }

  const isOpen = (change: Change): boolean =>
    !declined.value.includes(keyOf(change)) && sources.value.some(({ sha256 }) => sha256 === change.sha256)

  return {
    changes: computed(() => (drafts.drafts.length > 0 ? [] : found.value.filter(isOpen))),
    accept,
    decline: (change: Change): void => void declined.value.push(keyOf(change)),
  }
}
