// resvg shapes and orders text by other code than ours, so its drawing of a label is the reference.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { Resvg } from '@resvg/resvg-wasm'
import { afterAll, describe, expect, test } from 'vitest'
import { range, sum } from '@core/numeric'
import { renderPdf } from '@core/report/paged/renderPdf'
import { rasteriserOf } from '@core/report/raster'
import { EAST_ASIAN_FONT, hasTestFonts, NO_TEST_FONTS, TEST_FONTS, URDU_FONTS } from '../../support/fonts'
import { assetsWith } from '../../support/lettering'
import { hasReaders, NO_READERS } from '../../support/readers'
import { scratchFolder } from '../../support/scratch'

const scratch = scratchFolder()
afterAll(scratch.remove)

const [WIDTH, HEIGHT, SIZE, BASELINE, ZOOM] = [400, 80, 40, 50, 2.5]
const svgOf = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}">${content}</svg>`
const labelOf = (content) => svgOf(`<text y="${BASELINE}" style="font-size:${SIZE}px">${content}</text>`)

function inkOf(svg, font = {}) {
  const { pixels } = new Resvg(svg, {
    font,
    background: 'white',
    fitTo: { mode: 'zoom', value: ZOOM },
  }).render()
  return range(pixels.length / 4).map((at) => pixels[4 * at] < 128)
}

async function inkOfPdf(assets, content, top = 0) {
  const pdf = await renderPdf(assets, {
    pageSize: { width: WIDTH, height: HEIGHT },
    pageMargins: [0, top, 0, 0],
    defaultStyle: { font: 'Sans', fontSize: SIZE },
    content,
  })
  const grey = execFileSync('pdftoppm', ['-gray', '-r', String(72 * ZOOM), scratch.write('label.pdf', pdf)])
  return [...grey.subarray(-WIDTH * HEIGHT * ZOOM ** 2)].map((value) => value < 128)
}

/** The share of all the ink that both have. */
const overlapOf = (one, other) =>
  sum(one.map((ink, at) => Number(ink && other[at]))) / sum(one.map((ink, at) => Number(ink || other[at])))

const inFamily = (family, text) => `<tspan font-family="${family}">${text}</tspan>`
const skipped = !hasTestFonts ? NO_TEST_FONTS : !hasReaders ? NO_READERS : ''

describe.skipIf(skipped)(`a picture, a PDF’s chart and a PDF’s text${skipped && `. ${skipped}`}`, () => {
  test.each([
    [
      'Chinese and Korean',
      '上证코스피 less',
      `${inFamily('WenQuanYi Micro Hei', '上证코스피')}<tspan x="${5 * SIZE}"> less</tspan>`,
    ],
    ['joined Arabic', 'Is سوق الأسهم up?'],
    ['Hebrew with brackets', 'Is תל (אביב) יפו up?'],
    ['joined Urdu', 'ٹیکسہے', inFamily('Scheherazade', 'ٹیکسہے')],
  ])('show %s as another program does', async (_, text, reference = text) => {
    const assets = await assetsWith(TEST_FONTS, text)
    const png = Buffer.from((await rasteriserOf(assets))(labelOf(text))).toString('base64')
    const expected = inkOf(labelOf(reference), {
      fontBuffers: [
        assets.regularFont,
        ...[EAST_ASIAN_FONT, `${URDU_FONTS}/Scheherazade-Regular.ttf`].map((path) => readFileSync(path)),
      ],
    })
    const drawings = [
      inkOf(svgOf(`<image width="${WIDTH}" height="${HEIGHT}" href="data:image/png;base64,${png}"/>`)),
      await inkOfPdf(assets, { svg: labelOf(text), font: 'Sans' }),
      await inkOfPdf(assets, { text }, BASELINE - 0.928 * SIZE),
    ]
    for (const drawing of drawings) expect(overlapOf(drawing, expected)).toBeGreaterThan(0.8)
  })
})
