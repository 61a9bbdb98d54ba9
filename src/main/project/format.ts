// A project is a set of named parts, zipped in a project file and loose in an autosave. See docs/projects.md.
import { extname } from 'node:path'
import * as z from 'zod'
import type { AnalysisResult } from '@core/analyses/registry'
import { InputError } from '@core/errors'
import { MAX_PROJECT_BYTES } from '@core/import/model/limits'
import { PRODUCT } from '@core/product'
import { checkSettings } from '@core/schema'
import { sha256Of } from '../service/hash'
import { workSchema, type Work } from '../service/work'

export const MANIFEST = 'project.json'
const FORMAT = 'dominance-project'
const VERSION = 1

export interface StoredResult {
  result: AnalysisResult
  computedBy: string
  reader?: number
}

/** A thread hands on a result undecoded, since copying a large one between threads takes longer than decoding it. */
export type EncodedResult = Omit<StoredResult, 'result'> & { bytes: Uint8Array }

export interface Project<Result = StoredResult> {
  work: Work
  /** The data files' contents, by SHA-256 hash. */
  files: Map<string, Uint8Array>
  /** One for each analysis, with null for one that has no result yet. */
  results: (Result | null)[]
}

export type Parts = Map<string, Uint8Array>

/** Undefined for a part that is missing or unreadable. */
export type ReadPart = (name: string) => Promise<Uint8Array | undefined>

const stampSchema = z.object({
  format: z.literal(FORMAT),
  version: z.int().min(1),
  savedBy: z.string().optional(),
})
const contentsSchema = z.object({
  study: workSchema,
  results: z.array(
    z.object({ part: z.string(), computedBy: z.string(), reader: z.int().optional() }).nullable(),
  ),
})

const encoded = (value: unknown, indent = 0): Uint8Array =>
  new TextEncoder().encode(JSON.stringify(value, null, indent))

const dataPart = (file: string, sha256: string): string =>
  `data/${sha256}${/^\.\w{1,8}$/.exec(extname(file))?.[0] ?? ''}`

type Part = [name: string, bytes: Uint8Array]

/** Caches encoded results, since an autosave follows every edit and most results have not changed. */
const resultParts = new WeakMap<AnalysisResult, Part | null>()

/** Null for a result that no project could hold. It is computed again on opening, and the work is still saved. */
function newResultPart(result: AnalysisResult): Part | null {
  try {
    const bytes = encoded(result)
    return bytes.length > MAX_PROJECT_BYTES ? null : [`results/${sha256Of(bytes)}.json`, bytes]
  } catch (error) {
    // Its text is longer than a string can be.
    if (error instanceof RangeError) return null
    throw error
  }
}

function resultPart(result: AnalysisResult): Part | null {
  if (!resultParts.has(result)) resultParts.set(result, newResultPart(result))
  return resultParts.get(result) ?? null
}

export function partsOf({ work, files, results }: Project): Parts {
  const parts = results.map((stored) => stored && resultPart(stored.result))
  const manifest = {
    format: FORMAT,
    version: VERSION,
    savedBy: PRODUCT.version,
    study: { version: 1, ...work },
    results: results.map(
      (stored, at) =>
        stored && parts[at] && { part: parts[at][0], computedBy: stored.computedBy, reader: stored.reader },
    ),
  }
  const data = [...files].flatMap(([hash, bytes]) =>
    work.data
      .filter(({ sha256 }) => sha256 === hash)
      .map(({ file }) => [dataPart(file, hash), bytes] as const),
  )
  return new Map([[MANIFEST, encoded(manifest, 2)], ...data, ...parts.filter((part) => part !== null)])
}

export function refuseAsDamaged(name: string, cause: string): never {
  throw new InputError(`${name} is damaged, or is not a project: ${cause} Open another copy of it.`)
}

function decoded(bytes?: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes))
  } catch {
    return undefined
  }
}

export async function projectFrom(name: string, read: ReadPart): Promise<Project<EncodedResult>> {
  const manifest = decoded(await read(MANIFEST))
  const { version, savedBy } =
    stampSchema.safeParse(manifest).data ?? refuseAsDamaged(name, `its ${MANIFEST} cannot be read.`)
  const checked = checkSettings(contentsSchema, manifest)
  // A later release may add settings without changing the format.
  const isLater = (savedBy ?? '').localeCompare(PRODUCT.version, 'en', { numeric: true }) > 0
  if (version > VERSION || ('issue' in checked && isLater)) {
    throw new InputError(
      `${name} was saved by a newer version of ${PRODUCT.name}${isLater ? ` (${savedBy})` : ''}, and this one (${PRODUCT.version}) cannot read it. Update the app to open it. The file is unchanged.`,
    )
  }
  if ('issue' in checked)
    refuseAsDamaged(name, `${z.core.toDotPath(checked.issue.path)} ${checked.issue.message}`)
  const { study, results } = checked.value
  const files = new Map<string, Uint8Array>()
  for (const { file, sha256 = '' } of study.data) {
    const bytes = files.get(sha256) ?? (await read(dataPart(file, sha256)))
    if (!bytes || sha256Of(bytes) !== sha256)
      refuseAsDamaged(name, `its copy of ${file} is missing or changed.`)
    files.set(sha256, bytes)
  }
  return { work: study, files, results: await Promise.all(results.map((entry) => storedResult(entry, read))) }
}

/** A missing or damaged result gives null rather than an error, since it can be computed again. */
async function storedResult(
  entry: { part: string; computedBy: string; reader?: number } | null,
  read: ReadPart,
): Promise<EncodedResult | null> {
  const bytes = entry && (await read(entry.part))
  if (!entry || !bytes || entry.part !== `results/${sha256Of(bytes)}.json`) return null
  return { bytes, computedBy: entry.computedBy, reader: entry.reader }
}

export const decodedResult = ({ bytes, ...stored }: EncodedResult): StoredResult => ({
  ...stored,
  result: decoded(bytes) as AnalysisResult,
})
