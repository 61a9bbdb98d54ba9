// What a report is made of on A4 paper, in points. The PDF and Word writers only draw these.
import type { Callout } from '../../document/palette'
import type { Logo } from '../model'

export const PAGE = { width: 595.3, height: 841.9, margin: 50 }
export const CONTENT_WIDTH = 495
export const CONTENT_HEIGHT = 741
/** The width of each of two charts that stand side by side. */
export const HALF_WIDTH = 238
/** `gap` is beside the logo, and `after` holds the rule under the letterhead. */
export const LETTERHEAD = { gap: 16, after: 12 }
/** The width of a callout's text, and the height of its padding and margin. */
export const CALLOUT = { width: 478, around: 14 }

export const TEXT_STYLES = {
  title: { size: 18, isBold: true, isMuted: false, before: 0, after: 2 },
  part: { size: 13, isBold: true, isMuted: false, before: 0, after: 2 },
  heading: { size: 11, isBold: true, isMuted: false, before: 12, after: 3 },
  label: { size: 9, isBold: true, isMuted: false, before: 8, after: 3 },
  subtitle: { size: 9, isBold: false, isMuted: true, before: 0, after: 5 },
  body: { size: 9, isBold: false, isMuted: false, before: 0, after: 5 },
  small: { size: 7.5, isBold: false, isMuted: true, before: 2, after: 5 },
}
export type TextStyle = keyof typeof TEXT_STYLES

export interface PagedText {
  type: 'text'
  style: TextStyle
  text: string
  startsPage?: boolean
  /** `anchor` names this text as a link target, and `linksTo` is the anchor that it links to. */
  anchor?: string
  linksTo?: string
}

export interface PagedCallout {
  type: 'callout'
  tone: Callout
  /** In bold, on a line of its own. */
  lead: string
  text: string
}

/** A verdict's sentence is larger than the text around it. */
export const leadSizeOf = ({ tone }: PagedCallout): number => (tone === 'note' ? TEXT_STYLES.body.size : 11)

export interface PagedLetterhead {
  type: 'letterhead'
  title: string
  subtitle: string
  logo?: Logo
}

export interface PagedCell {
  text: string
  align: 'left' | 'center' | 'right'
  fill?: string
}

export interface PagedTable {
  type: 'table'
  title: string
  head: PagedCell[]
  rows: PagedCell[][]
  /** Column widths, including the padding. */
  widths: number[]
  fontSize: number
  padding: number
  note: string
}

export interface Figure {
  title: string
  caption: string
  svg: string
  width: number
  height: number
}

/** A row of figures holds one or two. */
export type Element =
  PagedLetterhead | PagedText | PagedCallout | PagedTable | { type: 'figures'; figures: Figure[] }

export interface Pages {
  title: string
  footer: string
  elements: Element[]
}

/** Whether an element, such as a heading, must stay on the same page as the next. */
export const keepsWithNext = (element: Element): boolean =>
  element.type === 'text' && element.style !== 'body' && element.style !== 'small'
