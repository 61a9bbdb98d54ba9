// Reads a chart's SVG back. Its words are measured by resvg in the widest common font, not by the product's estimate.
import { readFileSync } from 'node:fs'
import { Resvg } from '@resvg/resvg-wasm'
import { rasteriserOf } from '@core/report/raster'

const font = readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans.ttf')
const rasteriser = readFileSync('node_modules/@resvg/resvg-wasm/index_bg.wasm')
await rasteriserOf({ rasteriser, regularFont: font, boldFont: font })

const attribute = (tag, name) => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1]
const numbersIn = (text = '') => (text.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number)
const shiftOf = (tag) => numbersIn(attribute(tag, 'transform') ?? '0 0').slice(-2)
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '&quot;': '"', '&#39;': "'" }

const inks = new Map()

/** The box of the ink, around a text's anchor. */
function inkOf(markup, size, anchor) {
  const text = `<text dominant-baseline="central" text-anchor="${anchor}" font-size="${size}">${markup}</text>`
  if (!inks.has(text)) {
    const drawing = new Resvg(`<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${text}</svg>`, {
      font: { fontBuffers: [font], defaultFontFamily: 'DejaVu Sans' },
    })
    const { x, y, width, height } = drawing.getBBox()
    inks.set(text, { x, y, width, height })
    drawing.free()
  }
  return inks.get(text)
}

function textOf([, tag, markup]) {
  const [size] = numbersIn(/font-size:[\d.]+|font: [^;]*/.exec(tag)[0])
  const ink = inkOf(markup, size, attribute(tag, 'text-anchor'))
  const [x, y] = shiftOf(tag).map((shift, axis) => shift + Number(attribute(tag, 'xy'[axis]) ?? 0))
  const [left, top] = [x + ink.x, y + ink.y]
  const text = markup.replace(/&[^;]+;/g, (entity) => ENTITIES[entity])
  return { text, size, x, y, left, top, right: left + ink.width, bottom: top + ink.height }
}

function cornersOf(tag, coordinates) {
  const [numbers, [x, y]] = [numbersIn(coordinates), shiftOf(tag)]
  return numbers.flatMap((number, at) => (at % 2 === 0 ? [[number + x, numbers[at + 1] + y]] : []))
}

export function readChart(svg) {
  const [, , width, height] = numbersIn(attribute(svg, 'viewBox'))
  const paths = svg.match(/<path [^>]*>/g) ?? []
  const plotted = paths.filter(
    (tag) => /^M[^A-KM-Z]*$/i.test(attribute(tag, 'd')) && attribute(tag, 'stroke-width'),
  )
  return {
    width,
    height,
    texts: [...svg.matchAll(/(<text [^>]*>)([^<]+)<\/text>/g)].map(textOf),
    /** Arrows, and the lines from labels to their dots. */
    pointers: (svg.match(/<polyline [^>]*>/g) ?? []).map((tag) => cornersOf(tag, attribute(tag, 'points'))),
    /** Series and rules. */
    lines: plotted
      .filter((tag) => attribute(tag, 'stroke-opacity') !== '0')
      .map((tag) => cornersOf(tag, attribute(tag, 'd'))),
    /** In the order of the series and their data. */
    dots: paths.filter((tag) => tag.includes('ssr_type="chart"') && tag.includes('matrix(')).map(shiftOf),
    boxes: paths
      .filter((tag) => attribute(tag, 'd').includes('A3 3 '))
      .map((tag) => {
        const ends = attribute(tag, 'd').replace(/A3 3 0 0 1 /g, 'L')
        const [xs, ys] = [0, 1].map((axis) => cornersOf(tag, ends).map((corner) => corner[axis]))
        return {
          left: Math.min(...xs),
          right: Math.max(...xs),
          top: Math.min(...ys),
          bottom: Math.max(...ys),
        }
      }),
  }
}

export const gapBetween = ({ left, top, right, bottom }, [x, y]) =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom))

/** A point at every pixel along a line. */
const pointsAlong = (corners) =>
  corners.slice(1).flatMap(([x, y], at) => {
    const [fromX, fromY] = corners[at]
    const steps = Math.ceil(Math.hypot(x - fromX, y - fromY)) || 1
    return Array.from({ length: steps + 1 }, (_, step) => [
      fromX + ((x - fromX) * step) / steps,
      fromY + ((y - fromY) * step) / steps,
    ])
  })

/** Each text that is cut off by the edge, or that another text, a line or a dot touches. */
export function collisionsIn({ width, height, texts, pointers, lines, dots }) {
  const strokes = [...pointers, ...lines].flatMap(pointsAlong)
  return texts.flatMap((one, index) => {
    const isCovering = ([x, y]) => x > one.left && x < one.right && y > one.top && y < one.bottom
    const overlaps = (other) =>
      one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom
    return [
      (one.left < 0 || one.top < 0 || one.right > width || one.bottom > height) && 'the edge',
      strokes.some(isCovering) && 'a line',
      dots.some((dot) => gapBetween(one, dot) < 3) && 'a dot',
      ...texts.slice(index + 1).map((other) => overlaps(other) && other.text),
    ].flatMap((what) => (what ? `${one.text} meets ${what}` : []))
  })
}
