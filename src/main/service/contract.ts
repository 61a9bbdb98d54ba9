import * as z from 'zod'
import { analysisSchema } from '@core/analyses/registry'
import type { Command } from '@core/commands'
import type { DistressScale } from '@core/data/distress'
import { dataEntrySchema, sha256Schema } from '@core/data/entry'
import type { Preview } from '@core/data/preview'
import { REPORT_FORMATS } from '@core/document/fileKinds'
import type { Chart, Document } from '@core/document/model'
import type { Outcome } from '@core/errors'
import { settings } from '@core/schema'
import type { RunStatus } from '@core/waiting'
import { definitionsShape, workSchema, type Work } from './work'

const fileName = z.string().min(1).max(1000)

export const fileSchema = settings({
  name: fileName,
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'must be the bytes of a file.'),
})
export type NamedBytes = z.output<typeof fileSchema>

const runSchema = settings({
  data: z.array(dataEntrySchema),
  analysis: analysisSchema,
  /** The portfolio analyses that `analysis` uses by name. */
  portfolios: z.array(analysisSchema).optional(),
  ...definitionsShape,
})

const heldSchema = settings({ file: fileName, sha256: sha256Schema })
export type HeldFile = z.output<typeof heldSchema>

/** A place is an id that stands for a path that the user has chosen. */
const place = z.string()
const page = z.uuid()

/** A home is where a project was opened from or last saved, with the hash of what the file held then. */
const homeSchema = settings({ place, sha256: sha256Schema })
export type Home = z.output<typeof homeSchema>

export const unsavedSchema = settings({ name: fileName, home: homeSchema.optional() })
export type Unsaved = z.output<typeof unsavedSchema>

/** These are all the requests that a page may make. Files come as bytes or as places, so no request names a path. */
export const REQUESTS = {
  addFile: fileSchema,
  readPlace: settings({ place }),
  openStudy: heldSchema,
  preview: dataEntrySchema,
  openExample: settings({}),
  /** Without `isAsked`, a run that would take long fails at once with its estimate. */
  run: runSchema.extend({ isAsked: z.boolean().optional() }),
  distressScale: runSchema,
  forgetResults: settings({}),
  report: workSchema.extend({
    format: z.enum(REPORT_FORMATS).default('html'),
    brief: z.boolean().default(false),
  }),
  drawChart: z.custom<Chart>((value) => typeof value === 'object' && value !== null, 'must be a chart.'),
  template: settings({}),
  /** The page sends this after each edit. `hashes` lists all the files that it may still need. */
  track: settings({
    page,
    work: workSchema,
    hashes: z.array(sha256Schema),
    unsaved: unsavedSchema.optional(),
  }),
  saveProject: settings({ work: workSchema, name: fileName, home: homeSchema.optional(), asks: z.boolean() }),
  earlierWork: settings({}),
  recover: settings({ page }),
  discard: settings({ page }),
  changedSources: settings({ sources: z.array(heldSchema), project: place.optional() }),
}

export interface OpenedStudy {
  work: Work
}

export interface Saved {
  file: string
  home: Home
  download?: Uint8Array
}

export interface Recent {
  place: string
  file: string
  folder: string
}

export type Recoverable = Unsaved & { page: string; savedAt: number }

/** `sha256` is the hash of the project's copy, and `now` is the hash of the file on the disk. */
export type ChangedSource = HeldFile & { place: string; path: string; now: string }

export interface Replies {
  addFile: HeldFile
  readPlace: HeldFile
  openStudy: OpenedStudy | null
  preview: Preview
  openExample: Work
  run: Document
  distressScale: DistressScale | null
  forgetResults: null
  report: Uint8Array
  drawChart: string
  template: Uint8Array
  track: null
  saveProject: Saved | null
  earlierWork: { recent: Recent[]; recoverable: Recoverable[] }
  recover: Work
  discard: null
  changedSources: ChangedSource[]
}

export type RequestName = keyof typeof REQUESTS
export type RequestInput<Name extends RequestName> = z.input<(typeof REQUESTS)[Name]>

export type RequestOutput<Name extends RequestName> = z.output<(typeof REQUESTS)[Name]>

/** `soFar` shows the part of a long run that is done. It comes only now and then. */
export type OnProgress = (share: number, soFar?: Document, status?: RunStatus) => void

export interface Control {
  signal?: AbortSignal
  onProgress?: OnProgress
  /** A run that is estimated to take longer is not started. */
  mostSeconds?: number
}

export interface Call<Name extends RequestName = RequestName> {
  /** The page chooses the id, and uses it to cancel the call. */
  id: number
  name: Name
  input: RequestInput<Name>
}

/** What a host gives the page. */
export interface Bridge {
  call<Name extends RequestName>(call: Call<Name>, onProgress: OnProgress): Promise<Outcome<Replies[Name]>>
  cancel(id: number): void
  /** Gives false if the user cancels the dialog. */
  save(file: NamedBytes): Promise<Outcome<boolean>>
}

/** A message carries a command from a menu, or files that the system or a dialog hands over. */
export type DesktopMessage = { command: Command } | { places: string[] }

/** The page has these functions only in the app's own window, and not in a browser. */
export interface Desktop {
  /** Gives null for a file that is not on a disk. */
  placeOf(file: File): Promise<string | null>
  listen(listener: (message: DesktopMessage) => void): void
  /** Closes the window without asking about unsaved work again. */
  close(): void
}

/** The browser host answers a call with a stream of these. */
export type StreamedReply<Value> = { progress: number; soFar?: Document; status?: RunStatus } | Outcome<Value>
