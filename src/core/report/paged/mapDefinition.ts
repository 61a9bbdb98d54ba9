import type { TDocumentDefinitions } from 'pdfmake/interfaces'

export type PdfNode = Record<string, unknown>

export interface NodeChanges {
  /** `key` tells the texts of a document apart, and is the same whenever that document is mapped. */
  text(node: PdfNode, key: string): PdfNode
  svg(svg: string): string
}

const HOLD_CONTENT = new Set(['stack', 'columns', 'ul', 'ol', 'table', 'body'])
const PER_PAGE = ['header', 'footer', 'background'] as const

const isNode = (value: unknown): value is PdfNode =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

const mapValues = (node: PdfNode, change: (value: unknown, name: string) => unknown): PdfNode =>
  Object.fromEntries(Object.entries(node).map(([name, value]) => [name, change(value, name)]))

/** Unlike `structuredClone`, it lets functions through. */
const copyOf = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(copyOf) : isNode(value) ? mapValues(value, copyOf) : value

/** A copy with every text and chart changed. pdfmake writes into what it is given, so the copy shares no node. */
export function mapDefinition(definition: TDocumentDefinitions, changes: NodeChanges): TDocumentDefinitions {
  function mapped(content: unknown, key: string): unknown {
    if (typeof content === 'string') return changes.text({ text: content }, key)
    if (Array.isArray(content)) return content.map((item, at) => mapped(item, `${key}.${at}`))
    if (!isNode(content)) return content
    const node = mapValues(content, (value, name) =>
      HOLD_CONTENT.has(name) ? mapped(value, key) : copyOf(value),
    )
    if (typeof node.svg === 'string') return { ...node, svg: changes.svg(node.svg) }
    return node.text === undefined ? node : changes.text(node, key)
  }
  const perPage = PER_PAGE.filter((part) => definition[part]).map((part): [string, unknown] => {
    const content = definition[part] as unknown
    const onPage = (page: number, ...more: unknown[]): unknown =>
      mapped(
        typeof content === 'function' ? (content as (...all: unknown[]) => unknown)(page, ...more) : content,
        `${part}${page}`,
      )
    return [part, onPage]
  })
  const parts = { content: mapped(definition.content, 'content'), ...Object.fromEntries(perPage) }
  return { ...definition, ...parts } as TDocumentDefinitions
}
