// Web sites often serve an XML spreadsheet or an HTML table under the name .xls.
import type { Allowance } from './limits'
import { countOpenDocumentCells, refuseAsDamaged } from './workbookParts'

export const isMarkup = (text: string): boolean =>
  /^\s*<(\?xml|!doctype html|html|table|meta|head|style)/i.test(text.slice(0, 200))

/** Refuses or rewrites what the workbook library would misread without a word. */
export function checkedMarkup(text: string, allowance: Allowance): string {
  // It would pass over a last sheet that breaks off.
  if (/<(\w+:)?Workbook\s/.test(text.slice(0, 2000)) && !/<\/(\w+:)?Workbook\s*>/.test(text))
    refuseAsDamaged()
  allowance.expectCells(countOpenDocumentCells(text))
  // It takes indented markup for plain text, and moves the cells after <td/> one column to the left.
  return text.trimStart().replace(/<(t[dh])(\s[^<>]*)?\/>/gi, '<$1$2></$1>')
}
