/** Markup that is safe to put in a page as it is. */
export interface Html {
  text: string
}

type Insert = string | number | Html | Html[]

export const trusted = (text: string): Html => ({ text })

/** A template that escapes every string put into it, so that a user's text cannot become markup. */
export function html(strings: TemplateStringsArray, ...inserts: Insert[]): Html {
  return trusted(String.raw({ raw: strings }, ...inserts.map(render)))
}

function render(insert: Insert): string {
  if (Array.isArray(insert)) return insert.map(render).join('\n')
  if (typeof insert === 'object') return insert.text
  return String(insert).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)
}

/** Without the control characters and half characters that would make an XML file unreadable. */
export const printable = (text: string): string => text.replace(/(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')
