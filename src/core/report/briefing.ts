import { sectionsOf, type Block, type Document } from '../document/model'

export function splitForBriefing(document: Document): { briefing: Block[]; appendix: Block[]; pages: 1 | 2 } {
  const [{ blocks }] = sectionsOf(document)
  return { briefing: blocks, appendix: document.blocks.slice(blocks.length), pages: 1 }
}

export const summaryEntry = ({ title, subtitle, blocks }: Document): Document => ({
  title,
  subtitle,
  blocks: blocks.filter(({ type }) => type === 'verdict' || type === 'notes'),
})
