import { dataEntrySchema } from '../data/entry'
import type { Document } from '../document/model'
import { optionsIn } from '../options/keys'
import { namesToKeep, OptionNamer, type Reader } from '../options/naming'
import { KINDS, schemaOf, type Kind } from './registry'

/** What a message is about. The user's own names in it are never taken for keys. */
export interface Subject {
  data?: unknown
  analysis?: { kind: Kind }
}

/** A message about an analysis, or about its data, with each option named as the reader knows it. */
export function messageFor(reader: Reader, subject: Subject, message: string, names: string[] = []): string {
  const kinds = KINDS.filter((kind) => kind === subject.analysis?.kind)
  const options = [dataEntrySchema, ...kinds.map(schemaOf)].flatMap(optionsIn)
  return new OptionNamer(reader, options).reword(message, [...namesToKeep(subject), ...names])
}

/** Likewise a result's warnings. Its tables name the series of a file that the analysis takes whole. */
export function documentFor(reader: Reader, subject: Subject, document: Document): Document {
  const names = document.blocks.flatMap((block) =>
    block.type === 'table'
      ? block.rows.flatMap(([first]) => (typeof first === 'string' ? namesToKeep(first) : []))
      : [],
  )
  const blocks = document.blocks.map((block) =>
    block.type === 'notes'
      ? { ...block, notes: block.notes.map((note) => messageFor(reader, subject, note, names)) }
      : block,
  )
  return { ...document, blocks }
}
