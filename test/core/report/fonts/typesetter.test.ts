import { expect, test } from 'vitest'
import { range } from '@core/numeric'
import { fontsIn, hasLetter } from '@core/report/fonts/faces'
import { hasRightToLeft, isUnusual } from '@core/report/fonts/letters'
import { piecesAsDrawn, typesetterOf } from '@core/report/fonts/typesetter'
import { assetsWith } from '../../../support/lettering'

/** Capitals stand for Hebrew letters, as in the Unicode standard's examples, so that the order can be read here. */
const hebrew = (text) => text.replace(/[A-Z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x58f))
const capitals = (text) =>
  text.replace(/[א-ת]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) - 0x58f))

/** The letters of a line from left to right. */
async function drawn(text, written = []) {
  const assets = await assetsWith([], text, written)
  const typesetter = await typesetterOf(assets, assets.lettering)
  return piecesAsDrawn(typesetter.unitsOf([text]))
    .map(({ text }) => (hasRightToLeft(text) ? [...text].reverse().join('') : text))
    .join('')
}

test.each([
  ['a name in a sentence', 'is AB CD best?', [], 'is DC BA best?'],
  ['a list, which keeps its order', 'AB, CD and EF.', ['AB', 'CD', 'EF'], 'BA, DC and FE.'],
  ['a number that follows a name', 'AB 35, 7.4% a year', ['AB 35'], '35 BA, 7.4% a year'],
  ['a number that is no part of the name', 'AB 12 times', ['AB'], 'BA 12 times'],
  ['a pair', 'AB − CD', ['AB', 'CD'], 'BA − DC'],
  ['brackets', 'hold AB (CD).', ['AB (CD)'], 'hold (DC) BA.'],
  ['Latin letters in a name', 'AB s&p 500 CD wins', ['AB s&p 500 CD'], 'DC s&p 500 BA wins'],
  ['a name that a chart cut short', 'mix less AB s&p...', ['AB s&p 500'], 'mix less ...s&p BA'],
  ['a line of a note', 'AB, CD 5%.', ['first line\n AB, CD 5%.'], '.5% DC ,BA'],
  ['a file that is not known by name', 'data: AB 2024, 420 rows', [], 'data: 2024 BA, 420 rows'],
  ['a name inside a longer one', 'AB, AB x CD', ['AB', 'AB x CD'], 'BA, DC x BA'],
])('orders %s', async (_, text, written, expected) => {
  expect(capitals(await drawn(hebrew(text), written.map(hebrew)))).toBe(expected)
})

test('keeps Arabic digits in their order', async () => {
  const assets = await assetsWith([], '۱۴۰۰')
  const [{ regular }] = (await typesetterOf(assets, assets.lettering)).families
  expect(regular.layout('۱۴۰۰').glyphs.map(({ codePoints }) => codePoints[0])).toEqual([
    0x6f1, 0x6f4, 0x6f0, 0x6f0,
  ])
})

test('draws one box for each missing letter, and none for an invisible one', async () => {
  expect(await drawn('a上𠮷\u200e b')).toBe('a▯▯ b')
})

test('both bundled faces have every letter that counts as ordinary', async () => {
  const { regularFont, boldFont } = await assetsWith([], '')
  const fonts = [...(await fontsIn(regularFont)), ...(await fontsIn(boldFont))]
  const ordinary = range(0x10000)
    .map((code) => String.fromCharCode(code))
    .filter((letter) => letter >= ' ' && !isUnusual(letter))
  expect(ordinary).toEqual(expect.arrayContaining([...'Łșệμ≤√▲Жї₹']))
  expect(ordinary.filter((letter) => !fonts.every((font) => hasLetter(font, letter)))).toEqual([])
})
