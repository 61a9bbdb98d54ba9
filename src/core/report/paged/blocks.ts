import { USER_NOTE_LEAD } from '../../document/labels'
import type { Block } from '../../document/model'
import type { PagedCallout, PagedTable, PagedText, TextStyle } from './elements'
import { pagedMatrix, pagedTables } from './tables'

export type Written = PagedText | PagedCallout | PagedTable

export const text = (style: TextStyle, words: string, more: Partial<PagedText> = {}): PagedText[] =>
  words === '' ? [] : [{ type: 'text', style, text: words, ...more }]

/** A block on paper. Charts give nothing here, so that a page can be measured without loading the chart library. */
export function writtenElements(block: Block): Written[] {
  switch (block.type) {
    case 'verdict':
      return [{ type: 'callout', tone: block.tone, lead: block.sentence, text: block.detail }]
    case 'userNote':
      return [{ type: 'callout', tone: 'note', lead: USER_NOTE_LEAD, text: block.text }]
    case 'notes':
      return block.notes.map((note) => ({ type: 'callout', tone: 'caution', lead: '', text: note }))
    case 'heading':
      return text('heading', block.text)
    case 'paragraph':
      return text('body', block.text)
    case 'table':
      return pagedTables(block)
    case 'matrix':
      return pagedMatrix(block)
    case 'charts':
    case 'offer':
      return []
  }
}
