// Corrects the library's XML, and adds what it has no setting for. Excel requires the elements in this order.
import { columnLetters } from '../../import/model/grid'
import type { Sheet } from './sheet'
import { literal, xml } from './xml'

const ROWS_WITH_CHOICES = 500
const A4 = 9
/** Excel refuses a footer of more than 255 letters, in which each & counts twice. */
const LONGEST_FOOTER = 100

/**
 * The library deletes text that looks like its XML prefix "NS1:". This mark goes before each colon until it
 * has run.
 */
export const COLON_GUARD = '\u0001'

export const patchedPart = (part: string): string =>
  part
    .replaceAll(COLON_GUARD, '')
    .replace('<definedNames/>', '')
    // Each sheet's view refers to this one.
    .replace('<sheets>', '<bookViews><workbookView/></bookViews>$&')
    .replace(/<font>(<sz [^>]*>)(<name [^>]*>)(<b\/>)?(<color [^>]*>)?/g, '<font>$3$1$4$2')

export function patchedSheet(part: string, sheet: Sheet, footer: string): string {
  return (
    part
      // The library gives every cell a value element and every sheet a pane, even when they are empty.
      .replace(/<v\/>|<pane\/>/g, '')
      // It always activates the bottom right pane, which does not exist when only rows are frozen.
      .replace('activePane="bottomRight"', 'activePane="bottomLeft"')
      .replace('<dimension', '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>$&')
      .replace(/<drawing |<\/worksheet>/, (next) => dropDowns(sheet) + printSettings(sheet, footer) + next)
  )
}

function dropDowns({ choices }: Sheet): string {
  const lists = [...choices].map(([column, words]) => {
    const cells = `${columnLetters(column)}2:${columnLetters(column)}${ROWS_WITH_CHOICES}`
    return xml`<dataValidation type="list" allowBlank="1" sqref="${cells}"><formula1>"${words.join()}"</formula1></dataValidation>`
  })
  return lists.length > 0 ? xml`<dataValidations count="${lists.length}">${lists}</dataValidations>`.text : ''
}

function printSettings({ pages, isLandscape }: Sheet, footer: string): string {
  const words = literal(footer.slice(0, LONGEST_FOOTER)).slice(0, LONGEST_FOOTER).replaceAll('&', '&&')
  // The size comes before the font, or a title's first digits would be read as part of it.
  const style = '&8&"Arial,Regular"'
  return xml`<printOptions horizontalCentered="1"/>
<pageMargins left="0.55" right="0.55" top="0.55" bottom="0.7" header="0.3" footer="0.35"/>
<pageSetup paperSize="${A4}" fitToHeight="${pages}" orientation="${isLandscape ? 'landscape' : 'portrait'}"/>
<headerFooter><oddFooter>${`&L${style}${words}&R${style}Page &P of &N`}</oddFooter></headerFooter>`.text
}
