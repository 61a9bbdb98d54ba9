// Puts a file's new content in place of its old, in one step that can be undone.
import type { AnalysisInput } from '@core/analyses/registry'
import type { DataEntry } from '@core/data/entry'
import type { Mix } from '@core/data/options'
import { InputError } from '@core/errors'
import type { HeldFile } from '@main/service/contract'
import { plain, request } from '../host/request'
import { obstacleIn } from '../import/picks'
import { useAnalyses } from '../stores/analyses'
import { useData, type DataSource } from '../stores/data'
import { FOR_OTHER_HEADINGS, useDrafts } from '../stores/drafts'
import { useNotices } from '../stores/notices'
import { underOwnNames } from './ownNames'

/** Writes a value as JSON with sorted keys, so that the order of keys does not affect a comparison. */
const canonical = (value: unknown): string =>
  JSON.stringify(value, (_key, part: unknown) =>
    part && typeof part === 'object' && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort())
      : part,
  )
const isAmong = <Value>(values: readonly Value[], value: Value): boolean =>
  values.some((other) => canonical(other) === canonical(value))

export async function refresh(old: HeldFile, sha256: string): Promise<void> {
  const [data, drafts, notices] = [useData(), useDrafts(), useNotices()] as const
  const stale = data.sources.filter(({ entry }) => entry.sha256 === old.sha256)
  const { before, after } = (await studiesIn(old, sha256, stale)) ?? {}
  const entryFor = ({ entry }: DataSource): DataEntry =>
    (before && isAmong(before.data, entry) && after?.data.find(({ sheet }) => sheet === entry.sheet)) || {
      ...entry,
      sha256,
    }
  const fresh = await Promise.all(stale.map((source) => reread(source, entryFor(source))))
  const added = after?.data.filter(({ sheet }) => !stale.some(({ entry }) => entry.sheet === sheet)) ?? []
  const sources = [
    ...fresh.map(({ source }) => source),
    ...(await Promise.all(added.map((entry) => drafts.sourceOf(entry)))),
  ]
  if (before && after) {
    replaceMixes(before.mixes, after.mixes)
    replaceRows(before.analyses, after.analyses)
  }
  const doubt = fresh.find(({ doubt }) => doubt)?.doubt
  if (doubt) {
    drafts.drafts = plain(sources)
    return notices.warn(`${old.file} is no longer read as before: ${doubt}. Check it here, then import it.`)
  }
  sources.forEach(data.put)
  notices.confirm(`${old.file} is refreshed.`)
}

/** Returns a workbook's study before and after the change, but only if an open analysis or mix came from its rows. */
async function studiesIn({ file, sha256: earlier }: HeldFile, sha256: string, stale: readonly DataSource[]) {
  const written = (await request('openStudy', { file, sha256: earlier }).catch(() => null))?.work
  if (!written) return undefined
  const asInApp = underOwnNames(
    written.data,
    stale.map(({ entry }) => entry),
  )
  const before = asInApp(written)
  const isInUse =
    useAnalyses().all.some(({ options }) => isAmong(before.analyses, options)) ||
    useData().mixes.some((mix) => isAmong(before.mixes ?? [], mix))
  if (!isInUse) return undefined
  const after = (await request('openStudy', { file, sha256 }))?.work
  return after && { before, after: asInApp(after) }
}

/** A mix that has changed on the sheet replaces its namesake. The others stay as the user has them in the app. */
function replaceMixes(before: readonly Mix[] = [], after: readonly Mix[] = []): void {
  const data = useData()
  const changed = after.filter((mix) => !isAmong(before, mix))
  const kept = data.mixes.filter(
    (mix) => !isAmong(before, mix) || after.some(({ name }) => name === mix.name),
  )
  data.setMixes([...new Map([...kept, ...changed].map((mix) => [mix.name, mix])).values()])
}

/** The analyses follow the sheet's new rows, but what the user has added, changed or removed in the app is kept. */
function replaceRows(before: readonly AnalysisInput[], after: readonly AnalysisInput[]): void {
  const analyses = useAnalyses()
  if (canonical(before) === canonical(after)) return
  const unclaimed = [...analyses.listed]
  const rows = after.flatMap((row) => {
    const index = unclaimed.findIndex(({ options }) => canonical(options) === canonical(row))
    return index >= 0 ? unclaimed.splice(index, 1) : isAmong(before, row) ? [] : analyses.listing(row)
  })
  const place = analyses.all.findIndex(({ id }) => id === analyses.selectedId)
  const listed = [...rows, ...unclaimed.filter(({ options }) => !isAmong(before, options))]
  analyses.become(listed, [analyses.selectedId, listed[place]?.id])
}

/** A table that has moved, or a unit that has changed, would silently give other numbers, so the user is asked. */
async function reread(old: DataSource, wanted: DataEntry): Promise<{ source: DataSource; doubt?: string }> {
  const drafts = useDrafts()
  const { titles } = await request('preview', plain({ ...wanted, ...FOR_OTHER_HEADINGS, table: undefined }))
  const title = old.preview.titles[old.preview.table]
  const table = titles[old.preview.table] === title ? old.preview.table : titles.indexOf(title)
  const isRetitled = table < 0 && titles.length === 1 && old.preview.titles.length === 1
  const entry = { ...wanted, table: table < 0 ? undefined : table }
  // Settings for single columns fail if one of those columns has gone, so the file is then read without them.
  const source = await drafts.sourceOf(entry, old.id).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error
    return drafts.sourceOf({ ...entry, ...FOR_OTHER_HEADINGS, columns: entry.columns }, old.id)
  })
  const unitIn = ({ preview }: DataSource, heading: string) =>
    preview.columns.find((column) => column.heading === heading)?.unit
  const picks = Object.entries(source.entry.columns)
  const gone = picks.find(([heading]) => unitIn(source, heading) === undefined)
  const changed = picks.find(
    ([heading]) => (unitIn(old, heading) ?? unitIn(source, heading)) !== unitIn(source, heading),
  )
  source.entry.columns = Object.fromEntries(
    picks.filter(([heading]) => unitIn(source, heading) !== undefined),
  )
  const doubts = [
    table < 0 && !isRetitled && 'its tables have changed',
    gone && `the column ${gone[0]} is gone`,
    changed && `the unit of ${changed[0]} seems to have changed`,
    canonical([entry.corrections, entry.excess]) !==
      canonical([source.entry.corrections, source.entry.excess]) &&
      'its corrections name a column that is gone',
    obstacleIn(source, []) && 'it needs a setting',
  ]
  return { source, doubt: doubts.find(Boolean) || undefined }
}
