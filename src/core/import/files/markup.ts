// Web sites often serve an XML spreadsheet or an HTML table under the name .xls.
import type { SizeLimiter } from '../model/limits'
import { countOpenDocumentCells, refuseAsDamaged } from './workbookParts'

/** A text file too may open with an angle bracket, as in <DATE>,<CLOSE>. */
export const isMarkup = (text: string): boolean =>
  /^\s*<(\?xml|!doctype html|html|table|meta|head|style|(\w+:)?Workbook\s)/i.test(text.slice(0, 200)) ||
  (/^\s*</.test(text.slice(0, 200)) && /<table[\s>]/i.test(text))

/** Excel's cells hold at most so many characters, which bounds the search in a file that lacks a closing tag. */
const XML_CELL = /(<((?:\w+:)?Data)\s[^<>]*(?<!\/)>)([^]{0,32767}?)(<\/\2>)/g

/** Web pages' own tags, left in a cell's text, make the library give up the whole workbook. */
const withPlainCells = (xml: string): string =>
  xml.replace(XML_CELL, (_, opening: string, _name, content: string, closing: string) => {
    return opening + content.replace(/<br\s*\/?>/gi, ' ').replace(/<\/?[a-z][^<>]*>/gi, '') + closing
  })

/** Refuses or rewrites what the workbook library would misread without a word. */
export function checkedMarkup(text: string, limiter: SizeLimiter): string {
  // It would pass over a last sheet that breaks off.
  const isXmlSheet = /<(\w+:)?Workbook\s/.test(text.slice(0, 2000))
  if (isXmlSheet && !/<\/(\w+:)?Workbook\s*>/.test(text)) refuseAsDamaged()
  limiter.checkRoomForCells(countOpenDocumentCells(text))
  // It takes indented markup for plain text, and moves the cells after <td/> one column to the left.
  const trimmed = text.trimStart()
  if (isXmlSheet) return withPlainCells(trimmed)
  // It knows a web page only by some of the tags that may open one.
  return (trimmed.startsWith('<?xml') ? trimmed : `<html>${trimmed}`).replace(
    /<(t[dh])(\s[^<>]*)?\/>/gi,
    '<$1$2></$1>',
  )
}
