import { openingLength, type Block, type Document } from './model'

export interface Labels {
  title?: string
  note?: string
}

export const USER_NOTE_LEAD = 'Analyst’s note:'

export const withoutLabels = <Options extends Labels>(options: Options): Options => ({
  ...options,
  title: undefined,
  note: undefined,
  inReport: undefined,
})

/**
 * Adds the user's title and note. The question moves to the subtitle, and the note follows the verdict's
 * warnings.
 */
export function labelled(document: Document, { title = '', note = '' }: Labels): Document {
  const noted: Block[] = note.trim() === '' ? [] : [{ type: 'userNote', text: note.trim() }]
  const place = openingLength(document)
  const blocks = [...document.blocks.slice(0, place), ...noted, ...document.blocks.slice(place)]
  if (title.trim() === '') return { ...document, blocks }
  return {
    ...document,
    title: title.trim(),
    subtitle: [document.title, document.subtitle].filter(Boolean).join(' · '),
    blocks,
  }
}
