// The elements that the parts of all charts share (ECMA-376, part 1, 21.2). The schema fixes their order.
// The library's own charts have no cached values, markers, error bars, dates or log scales, and break that order.
import { chartTheme } from '../../document/chartTheme'
import { PAPER } from '../../document/palette'
import { printable } from '../markup'
import type { Box, ChartSeries, ExcelChart, Scale } from './chartModel'
import { FONT } from './sheet'
import { EMUS_PER_POINT, hexOf, literal, NAMESPACES, partOf, xml, type Xml } from './xml'

const { textStyle, valueAxis } = chartTheme('light')
export const COLOURS = {
  text: textStyle.color,
  axis: valueAxis.axisLine.lineStyle.color,
  grid: valueAxis.splitLine.lineStyle.color,
}
const AXIS_IDS = { b: 500_000_001, l: 500_000_002 }
const TEXT_SIZE = 8
export const NO_FILL = xml`<a:noFill/>`
export const NO_LINE = xml`<a:ln><a:noFill/></a:ln>`

/** An element for each value that is given. */
export const values = (settings: Record<string, string | number | undefined>): Xml[] =>
  Object.entries(settings).flatMap(([name, value]) =>
    value === undefined ? [] : xml`<c:${name} val="${value}"/>`,
  )

export const fill = (colour: string, opacity?: number): Xml =>
  xml`<a:solidFill><a:srgbClr val="${hexOf(colour)}">${opacity ? xml`<a:alpha val="${Math.round(100_000 * opacity)}"/>` : ''}</a:srgbClr></a:solidFill>`

export const stroke = ({ colour, width, isDashed }: NonNullable<ChartSeries['line']>): Xml =>
  xml`<a:ln w="${Math.round(width * EMUS_PER_POINT)}">${fill(colour)}<a:prstDash val="${isDashed ? 'sysDash' : 'solid'}"/><a:round/></a:ln>`

export const shape = (...parts: Xml[]): Xml => xml`<c:spPr>${parts}</c:spPr>`

const font = (tag: string, size = TEXT_SIZE, isBold = false): Xml =>
  xml`<a:${tag} sz="${100 * size}" b="${Number(isBold)}">${fill(isBold ? PAPER.text : COLOURS.text)}<a:latin typeface="${FONT}"/></a:${tag}>`

export const textSettings = (body = xml`<a:bodyPr/>`): Xml =>
  xml`<c:txPr>${body}<a:lstStyle/><a:p><a:pPr>${font('defRPr')}</a:pPr><a:endParaRPr lang="en-US"/></a:p></c:txPr>`

export function words(text: string, { size = TEXT_SIZE, isBold = false, isUpright = false } = {}): Xml {
  return xml`<c:tx><c:rich>${isUpright ? xml`<a:bodyPr rot="-5400000" vert="horz"/>` : xml`<a:bodyPr/>`}<a:lstStyle/>
    <a:p><a:pPr>${font('defRPr', size, isBold)}</a:pPr><a:r>${font('rPr', size, isBold)}<a:t>${printable(text)}</a:t></a:r></a:p>
  </c:rich></c:tx>`
}

const title = (text: string, style: Parameters<typeof words>[1]): Xml[] =>
  text === '' ? [] : [xml`<c:title>${words(text, style)}${values({ overlay: 0 })}</c:title>`]

export function layout(
  box: Box | undefined,
  { width, height }: ExcelChart['size'],
  layoutTarget?: 'inner',
): Xml {
  if (!box) return xml`<c:layout/>`
  const shares = { x: box.left / width, y: box.top / height, w: box.width / width, h: box.height / height }
  return xml`<c:layout><c:manualLayout>${values({ layoutTarget, xMode: 'edge', yMode: 'edge', ...shares })}</c:manualLayout></c:layout>`
}

/** A reference with a copy of its numbers, for the viewers and slides that do not read the cells. */
export function numbers(
  tag: string,
  cells: string,
  cached: readonly (number | null)[],
  format = 'General',
): Xml {
  const points = cached.flatMap((value, at) =>
    value === null ? [] : xml`<c:pt idx="${at}"><c:v>${value}</c:v></c:pt>`,
  )
  return xml`<c:${tag}><c:numRef><c:f>${cells}</c:f>
    <c:numCache><c:formatCode>${format}</c:formatCode>${values({ ptCount: cached.length })}${points}</c:numCache>
  </c:numRef></c:${tag}>`
}

/** The same for text, which a reference never turns into a formula. */
export function texts(tag: string, cells: string, cached: readonly string[]): Xml {
  const points = cached.map((text, at) => xml`<c:pt idx="${at}"><c:v>${literal(text)}</c:v></c:pt>`)
  return xml`<c:${tag}><c:strRef><c:f>${cells}</c:f>
    <c:strCache>${values({ ptCount: cached.length })}${points}</c:strCache>
  </c:strRef></c:${tag}>`
}

/** At the bottom or on the left. */
type Edge = keyof typeof AXIS_IDS

export const axisIds = (...edges: Edge[]): Xml[] => edges.flatMap((edge) => values({ axId: AXIS_IDS[edge] }))

interface AxisLook extends Partial<Scale> {
  title: string
  /** An axis has either grid lines or a line of its own. */
  hasGrid?: boolean
  hasTicks?: boolean
  isReversed?: boolean
  /** By default the labels stay at the edge, wherever the other axis crosses. */
  labels?: 'low' | 'nextTo'
}

/** What all kinds of axis start with. */
export function axisStart(edge: Edge, axis: AxisLook): Xml {
  const { min, max, isLog, format = 'General', hasGrid, hasTicks, isReversed, labels = 'low' } = axis
  const grid = xml`<c:majorGridlines>${shape(stroke({ colour: COLOURS.grid, width: 0.75 }))}</c:majorGridlines>`
  return xml`${axisIds(edge)}
    <c:scaling>${values({ logBase: isLog ? 10 : undefined, orientation: isReversed ? 'maxMin' : 'minMax', max, min })}</c:scaling>
    ${values({ delete: 0, axPos: edge })}${hasGrid ? grid : ''}${title(axis.title, { isUpright: edge === 'l' })}
    <c:numFmt formatCode="${format}" sourceLinked="0"/>
    ${values({ majorTickMark: hasTicks ? 'out' : 'none', minorTickMark: 'none', tickLblPos: labels })}
    ${shape(hasGrid ? NO_LINE : stroke({ colour: COLOURS.axis, width: 0.75 }))}
    ${textSettings(xml`<a:bodyPr rot="0" vert="horz"/>`)}${values({ crossAx: AXIS_IDS[edge === 'l' ? 'b' : 'l'] })}`
}

/** A chart's whole part of the file. */
export function chartPart(
  chart: Pick<ExcelChart, 'title' | 'isLowerPanel'>,
  plot: Xml,
  legend: Xml[] = [],
): string {
  return partOf(xml`<c:chartSpace xmlns:c="${NAMESPACES.chart}" xmlns:a="${NAMESPACES.drawing}">
    ${values({ date1904: 0, roundedCorners: 0 })}
    <c:chart>
      ${title(chart.title, chart.isLowerPanel ? {} : { size: 10, isBold: true })}${values({ autoTitleDeleted: 0 })}
      <c:plotArea>${plot}${shape(NO_FILL, NO_LINE)}</c:plotArea>
      ${legend}${values({ plotVisOnly: 0, dispBlanksAs: 'span' })}
    </c:chart>
    ${shape(fill('#ffffff'), NO_LINE)}${textSettings()}
  </c:chartSpace>`)
}
