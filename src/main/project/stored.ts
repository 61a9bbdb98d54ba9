// Moves files and results between a project and the workbench's stores.
import { creditedTo } from '@core/analyses/common/closing'
import { analysisOf } from '@core/analyses/all'
import { chooseTable, pickColumns } from '@core/data/chooseTable'
import { dataEntrySchema, type DataEntry } from '@core/data/entry'
import type { Finished } from '../service/results'
import { resolved, type Work } from '../service/work'
import type { Workbench } from '../service/workbench'
import { packProjectTask } from './archive'
import { decodedResult, partsOf, type EncodedResult, type Project } from './format'

/** Defaults are written out, so that a later change of one does not change a saved analysis. */
export function projectOf(workbench: Workbench, work: Work, keys = workbench.keysOf(work)): Project {
  const { files, results } = workbench
  const data = work.data.map((entry) => ({ ...entry, sha256: files.hashOf(entry) }))
  return {
    work: {
      ...work,
      data,
      // An empty list is left out, because an earlier release refuses a key that it does not know.
      mixes: work.mixes?.length ? work.mixes : undefined,
      removed: work.removed?.length ? work.removed : undefined,
      analyses: work.analyses.map((analysis) => resolved(analysis) ?? analysis),
    },
    files: new Map(data.map((entry) => [entry.sha256, files.bytesOf(entry)])),
    results: keys.map((key) => (key !== undefined && results.get(key)) || null),
  }
}

export async function packed(workbench: Workbench, work: Work): Promise<Uint8Array> {
  const project = projectOf(workbench, work)
  const data = await Promise.all(project.work.data.map((entry) => spelledOut(workbench, entry, work)))
  return workbench.runner()(packProjectTask, partsOf({ ...project, work: { ...project.work, data } }))
}

/** Writes out the table and columns that a study may leave to the importer, so that the project pins them. */
async function spelledOut(
  workbench: Workbench,
  entry: DataEntry,
  { mixes, analyses }: Work,
): Promise<DataEntry> {
  if (entry.columns && typeof entry.table === 'number') return entry
  const imported = await workbench.files.read(entry, workbench.runner())
  const table = chooseTable(imported, entry)
  const isUsed = (name?: string): boolean =>
    name !== undefined && JSON.stringify([mixes, analyses]).includes(JSON.stringify(name))
  const all = pickColumns(table.columns, entry).map(
    ({ name, alias, formerName }) => [name, [name, alias, formerName].find(isUsed) ?? name] as const,
  )
  return dataEntrySchema.parse({
    ...entry,
    table: imported.tables.indexOf(table),
    columns: entry.columns ?? Object.fromEntries(all),
  })
}

/** Puts the project's files and results where a run will find them, so that nothing is computed again. */
export function install(workbench: Workbench, { work, files, results }: Project<EncodedResult>): Work {
  for (const bytes of files.values()) workbench.files.put(bytes)
  const keys = workbench.keysOf(work)
  workbench.results.hold('opened', keys)
  keys.forEach((key, index) => {
    const finished = shown(results.at(index), work.analyses[index].kind)
    if (key !== undefined && finished) workbench.results.set(key, finished)
  })
  return work
}

function shown(
  encoded: EncodedResult | null | undefined,
  kind: Work['analyses'][number]['kind'],
): Finished | undefined {
  try {
    const stored = encoded && decodedResult(encoded)
    if (stored?.result.kind !== kind) return undefined
    return { ...stored, document: creditedTo(stored.computedBy, analysisOf(kind).present(stored.result)) }
  } catch {
    // The stored result lacks a field that this version presents, so it will be computed again.
    return undefined
  }
}
