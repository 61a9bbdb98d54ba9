import { dataEntrySchema } from '../data/entry'
import type { Document } from '../document/model'
import { optionsIn } from '../options/keys'
import { namesToKeep, OptionNamer, type Reader } from '../options/naming'
import { schemaOf, type Kind } from './registry'

/** The data and the analysis that a message is about. The user's own names in them are never taken for keys. */
export interface Subject {
  data?: unknown
  mixes?: unknown
  removed?: unknown
  analysis?: { kind: Kind }
}

/** Rewords a message about an analysis or its data, so that each option has the name that the reader knows. */
export function messageFor(reader: Reader, subject: Subject, message: string, names: string[] = []): string {
  const ofAnalysis = subject.analysis ? optionsIn(schemaOf(subject.analysis.kind)) : []
  const options = [...optionsIn(dataEntrySchema), ...ofAnalysis]
  return new OptionNamer(reader, options).reword(message, [...namesToKeep(subject), ...names])
}

/**
 * Rewords the options named in a document's notes. The names of series are gathered from its tables too, because
 * the options do not list the series of a file that the analysis takes whole.
 */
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
