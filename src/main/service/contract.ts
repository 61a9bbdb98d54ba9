import { z } from 'zod'
import { analysisSchema } from '@core/analyses/registry'
import { studySchema, type Study } from '@core/analyses/study'
import type { DistressScale } from '@core/data/distress'
import { dataEntrySchema } from '@core/data/options'
import type { Preview } from '@core/data/preview'
import type { Outcome } from '@core/errors'
import type { Document } from '@core/report/document/model'
import { settings } from '@core/schema'

export const fileSchema = settings({
  name: z.string().min(1).max(1000),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'must be the bytes of a file.'),
})
export type NamedBytes = z.output<typeof fileSchema>

const runSchema = settings({
  data: z.array(dataEntrySchema).min(1),
  analysis: analysisSchema,
  /** The analyses whose portfolios it uses by name. */
  portfolios: z.array(analysisSchema).optional(),
})

/** All that a page may ask. Files come as bytes, so no request names a path on the disk. */
export const REQUESTS = {
  addFile: fileSchema,
  keepFiles: settings({ files: z.array(z.string()) }),
  preview: dataEntrySchema,
  openExample: settings({}),
  run: runSchema,
  distressScale: runSchema,
  report: studySchema,
}

export interface Replies {
  addFile: { file: string }
  keepFiles: null
  preview: Preview
  openExample: Study
  run: Document
  distressScale: DistressScale | null
  report: Uint8Array
}

export type RequestName = keyof typeof REQUESTS
export type RequestInput<Name extends RequestName> = z.input<(typeof REQUESTS)[Name]>

export interface Control {
  signal?: AbortSignal
  onProgress?: (share: number) => void
}

export interface Call<Name extends RequestName = RequestName> {
  /** Chosen by the page, to cancel the call by. */
  id: number
  name: Name
  input: RequestInput<Name>
}

/** What a host gives the page. */
export interface Bridge {
  call<Name extends RequestName>(
    call: Call<Name>,
    onProgress: (share: number) => void,
  ): Promise<Outcome<Replies[Name]>>
  cancel(id: number): void
  /** False if the user backs out. */
  save(file: NamedBytes): Promise<Outcome<boolean>>
}

/** The browser host answers a call with a stream of these. */
export type StreamedReply<Value> = { progress: number } | Outcome<Value>
