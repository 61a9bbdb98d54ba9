// Programs that write workbooks seldom calculate them. They leave a formula's value out, or write 0 for it.
import type { CellObject, WorkBook } from 'xlsx'
import { cellAddress, type Grid } from '../model/grid'

/** Empty rows and cells are holes in these arrays. */
export type StoredRow = (CellObject | undefined)[] | undefined

const [LETTER_F, GREATER] = new TextEncoder().encode('f>')

/** Whether a sheet has formulas whose values are all absent or 0. Only then are formulas parsed, which is slow. */
export function mayBeUncalculated(xml: Uint8Array): boolean {
  const decoder = new TextDecoder()
  let hasFormulas = false
  for (let at = xml.indexOf(LETTER_F); at >= 0; at = xml.indexOf(LETTER_F, at + 1)) {
    if (xml[at + 1] !== GREATER) continue
    const around = decoder.decode(xml.subarray(Math.max(0, at - 8), at + 40))
    if (/<\/(\w+:)?f>\s*<(\w+:)?v>(?!0?<)/.test(around)) return false
    hasFormulas ||= /<\/(\w+:)?f>/.test(around)
  }
  return hasFormulas
}

/** Empties the formulas that were never calculated, and returns the address of the first. */
export function clearUncalculated(
  book: WorkBook,
  sheet: string,
  rows: readonly StoredRow[],
): string | undefined {
  const { CalcPr: calculation } = (book.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: unknown } }
  const isFormula = (cell?: CellObject): boolean => (cell?.f ?? cell?.F) !== undefined
  const zerosArePlaceholders =
    /^(1|true)$/.test(String(calculation?.fullCalcOnLoad)) &&
    !rows.some((cells) => cells?.some((cell) => isFormula(cell) && Boolean(cell?.v)))
  // SheetJS gives a formula without a value the type of an empty cell ('z'), but the value 0.
  const isUncalculated = (cell?: CellObject): boolean =>
    isFormula(cell) && (cell?.t === 'z' || cell?.v === undefined || (zerosArePlaceholders && cell.v === 0))
  let first: string | undefined
  rows.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      if (!isUncalculated(cell)) return
      first ??= cellAddress({ sheet, rows: [] }, row, column)
      cells[column] = undefined
    }),
  )
  return first
}

export const uncalculatedNotes = ({ uncalculated }: Grid): string[] =>
  uncalculated === undefined
    ? []
    : [
        `Formulas that were never calculated have no value, first in cell ${uncalculated}. Open the workbook in Excel, enable editing and save it.`,
      ]
