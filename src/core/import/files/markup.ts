// Web sites often serve an XML spreadsheet or an HTML table under the name .xls.
import type { SizeLimiter } from '../model/limits'
import { countOpenDocumentCells, refuseAsDamaged } from './workbookParts'

/** An opening angle bracket is not enough, since a CSV file may start with <DATE>,<CLOSE>. */
export const isMarkup = (text: string): boolean =>
  /^\s*<(\?xml|!doctype html|html|table|meta|head|style|(\w+:)?Workbook\s)/i.test(text.slice(0, 200)) ||
  (/^\s*</.test(text.slice(0, 200)) && /<table[\s>]/i.test(text))

/** An Excel cell holds at most 32,767 characters, which bounds the search if a closing tag is missing. */
const XML_CELL = /(<((?:\w+:)?Data)\s[^<>]*(?<!\/)>)([^]{0,32767}?)(<\/\2>)/g

/** HTML tags left in a cell's text make SheetJS reject the whole workbook. */
const withPlainCells = (xml: string): string =>
  xml.replace(XML_CELL, (_, opening: string, _name, content: string, closing: string) => {
    return opening + content.replace(/<br\s*\/?>/gi, ' ').replace(/<\/?[a-z][^<>]*>/gi, '') + closing
  })

/** Refuses or rewrites markup that SheetJS would silently misread. */
export function checkedMarkup(text: string, limiter: SizeLimiter): string {
  // SheetJS would skip a truncated last sheet.
  const isXmlSheet = /<(\w+:)?Workbook\s/.test(text.slice(0, 2000))
  if (isXmlSheet && !/<\/(\w+:)?Workbook\s*>/.test(text)) refuseAsDamaged()
  limiter.checkRoomForCells(countOpenDocumentCells(text))
  // SheetJS reads markup that starts with white space as plain text.
  const trimmed = text.trimStart()
  if (isXmlSheet) return withPlainCells(trimmed)
  // SheetJS recognises HTML by only a few opening tags, and shifts the cells after <td/> one column left.
  return (trimmed.startsWith('<?xml') ? trimmed : `<html>${trimmed}`).replace(
    /<(t[dh])(\s[^<>]*)?\/>/gi,
    '<$1$2></$1>',
  )
}
