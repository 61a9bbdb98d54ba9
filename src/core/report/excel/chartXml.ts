// Writes a chart's part of the file (ECMA-376, part 1, 21.2). The schema fixes the order of the elements.
// The library's own charts have no cached values, markers, dates or log scales, and break that order.
import { chartTheme } from '../../document/chartTheme'
import { PAPER } from '../../document/palette'
import { printable } from '../markup'
import { DATE_FORMAT, type SeriesCells } from './chartCells'
import type { Box, ChartAxis, ChartSeries, ExcelChart } from './chartModel'
import { FONT } from './sheet'
import { EMUS_PER_POINT, hexOf, literal, NAMESPACES, partOf, xml, type Xml } from './xml'

const { textStyle, valueAxis } = chartTheme('light')
const COLOURS = {
  text: textStyle.color,
  axis: valueAxis.axisLine.lineStyle.color,
  grid: valueAxis.splitLine.lineStyle.color,
}
const [X_AXIS, Y_AXIS] = [500_000_001, 500_000_002]
const TEXT_SIZE = 8
const SHADE = 0.18
const NO_FILL = xml`<a:noFill/>`
const NO_LINE = xml`<a:ln><a:noFill/></a:ln>`

/** An element for each value that is given. */
const values = (settings: Record<string, string | number | undefined>): Xml[] =>
  Object.entries(settings).flatMap(([name, value]) =>
    value === undefined ? [] : xml`<c:${name} val="${value}"/>`,
  )

const fill = (colour: string, opacity?: number): Xml =>
  xml`<a:solidFill><a:srgbClr val="${hexOf(colour)}">${opacity ? xml`<a:alpha val="${Math.round(100_000 * opacity)}"/>` : ''}</a:srgbClr></a:solidFill>`

const stroke = ({ colour, width, isDashed }: NonNullable<ChartSeries['line']>): Xml =>
  xml`<a:ln w="${Math.round(width * EMUS_PER_POINT)}">${fill(colour)}<a:prstDash val="${isDashed ? 'sysDash' : 'solid'}"/><a:round/></a:ln>`

const shape = (...parts: Xml[]): Xml => xml`<c:spPr>${parts}</c:spPr>`

const font = (tag: string, size = TEXT_SIZE, isBold = false): Xml =>
  xml`<a:${tag} sz="${100 * size}" b="${Number(isBold)}">${fill(isBold ? PAPER.text : COLOURS.text)}<a:latin typeface="${FONT}"/></a:${tag}>`

const textSettings = (body = xml`<a:bodyPr/>`): Xml =>
  xml`<c:txPr>${body}<a:lstStyle/><a:p><a:pPr>${font('defRPr')}</a:pPr><a:endParaRPr lang="en-US"/></a:p></c:txPr>`

function words(text: string, { size = TEXT_SIZE, isBold = false, isUpright = false } = {}): Xml {
  return xml`<c:tx><c:rich>${isUpright ? xml`<a:bodyPr rot="-5400000" vert="horz"/>` : xml`<a:bodyPr/>`}<a:lstStyle/>
    <a:p><a:pPr>${font('defRPr', size, isBold)}</a:pPr><a:r>${font('rPr', size, isBold)}<a:t>${printable(text)}</a:t></a:r></a:p>
  </c:rich></c:tx>`
}

const title = (text: string, style: Parameters<typeof words>[1]): Xml[] =>
  text === '' ? [] : [xml`<c:title>${words(text, style)}${values({ overlay: 0 })}</c:title>`]

function layout(box: Box | undefined, { width, height }: ExcelChart['size'], layoutTarget?: 'inner'): Xml {
  if (!box) return xml`<c:layout/>`
  const shares = { x: box.left / width, y: box.top / height, w: box.width / width, h: box.height / height }
  return xml`<c:layout><c:manualLayout>${values({ layoutTarget, xMode: 'edge', yMode: 'edge', ...shares })}</c:manualLayout></c:layout>`
}

/** A reference with a copy of its numbers, for the viewers and slides that do not read the cells. */
function numbers(tag: string, cells: string, cached: readonly (number | null)[], format = 'General'): Xml {
  const points = cached.flatMap((value, at) =>
    value === null ? [] : xml`<c:pt idx="${at}"><c:v>${value}</c:v></c:pt>`,
  )
  return xml`<c:${tag}><c:numRef><c:f>${cells}</c:f>
    <c:numCache><c:formatCode>${format}</c:formatCode>${values({ ptCount: cached.length })}${points}</c:numCache>
  </c:numRef></c:${tag}>`
}

function markerXml({ marker }: ChartSeries): Xml {
  if (!marker) return xml`<c:marker>${values({ symbol: 'none' })}</c:marker>`
  const { symbol, size, colour } = marker
  return xml`<c:marker>${values({ symbol, size })}${shape(fill(colour), NO_LINE)}</c:marker>`
}

function labelsXml({ labels = [] }: ChartSeries): Xml[] {
  const shows = (showVal: number): Xml[] =>
    values({ showLegendKey: 0, showVal, showCatName: 0, showSerName: 0, showPercent: 0, showBubbleSize: 0 })
  const placed = labels.flatMap(({ name, side }, idx) =>
    side ? xml`<c:dLbl>${values({ idx })}${words(name)}${values({ dLblPos: side })}${shows(1)}</c:dLbl>` : [],
  )
  return placed.length > 0 ? [xml`<c:dLbls>${placed}${shows(0)}</c:dLbls>`] : []
}

/** Error bars of minus 100% reach down to zero. */
function dropsXml({ hasDrops, line }: ChartSeries): Xml[] {
  if (!hasDrops || !line) return []
  const bars = values({ errDir: 'y', errBarType: 'minus', errValType: 'percentage', noEndCap: 1, val: 100 })
  return [xml`<c:errBars>${bars}${shape(stroke({ ...line, width: 0.25 }))}</c:errBars>`]
}

function seriesXml({ kind, series: all }: ExcelChart, index: number, cells: SeriesCells): Xml {
  const series = all[index]
  const { name, xs, ys, area, line } = series
  const head = xml`${values({ idx: index, order: index })}<c:tx><c:strRef><c:f>${cells.name}</c:f>
    <c:strCache>${values({ ptCount: 1 })}<c:pt idx="0"><c:v>${literal(name)}</c:v></c:pt></c:strCache>
  </c:strRef></c:tx>`
  const data =
    kind === 'scatter'
      ? [numbers('xVal', cells.xs, xs), numbers('yVal', cells.ys, ys)]
      : [
          numbers('cat', cells.xs, xs, kind === 'dates' ? DATE_FORMAT : undefined),
          numbers('val', cells.ys, ys),
        ]
  if (area)
    return xml`<c:ser>${head}${shape(area.fill ? fill(area.fill, SHADE) : NO_FILL, NO_LINE)}${data}</c:ser>`
  return xml`<c:ser>${head}${shape(line ? stroke(line) : NO_LINE)}${markerXml(series)}
    ${labelsXml(series)}${dropsXml(series)}${data}${values({ smooth: 0 })}</c:ser>`
}

function plotsXml(chart: ExcelChart, cells: readonly SeriesCells[]): Xml {
  const all = chart.series.map((_, index) => seriesXml(chart, index, cells[index]))
  const axes = [X_AXIS, Y_AXIS].flatMap((axId) => values({ axId }))
  if (chart.kind === 'scatter')
    return xml`<c:scatterChart>${values({ scatterStyle: 'lineMarker', varyColors: 0 })}${all}${axes}</c:scatterChart>`
  const areas = chart.series.flatMap(({ area }) => area ?? [])
  const grouping = areas.some((area) => !area.fill) ? 'stacked' : 'standard'
  const shaded = xml`<c:areaChart>${values({ grouping, varyColors: 0 })}${all.slice(0, areas.length)}${axes}</c:areaChart>`
  return xml`${areas.length > 0 ? shaded : ''}<c:lineChart>${values({ grouping: 'standard', varyColors: 0 })}
    ${all.slice(areas.length)}${values({ marker: 1 })}${axes}</c:lineChart>`
}

/** What all kinds of axis start with. The labels stay at the edge, wherever the other axis crosses. */
function axisStart(axis: ChartAxis, isUpright: boolean, hasRange = true): Xml {
  const { min, max, isLog, format } = axis
  const [axId, crossAx] = isUpright ? [Y_AXIS, X_AXIS] : [X_AXIS, Y_AXIS]
  const grid = xml`<c:majorGridlines>${shape(stroke({ colour: COLOURS.grid, width: 0.75 }))}</c:majorGridlines>`
  return xml`${values({ axId })}
    <c:scaling>${values({ logBase: isLog ? 10 : undefined, orientation: 'minMax', ...(hasRange && { max, min }) })}</c:scaling>
    ${values({ delete: 0, axPos: isUpright ? 'l' : 'b' })}${isUpright ? grid : ''}${title(axis.title, { isUpright })}
    <c:numFmt formatCode="${format}" sourceLinked="0"/>
    ${values({ majorTickMark: isUpright ? 'none' : 'out', minorTickMark: 'none', tickLblPos: 'low' })}
    ${shape(isUpright ? NO_LINE : stroke({ colour: COLOURS.axis, width: 0.75 }))}
    ${textSettings(xml`<a:bodyPr rot="0" vert="horz"/>`)}${values({ crossAx })}`
}

function axesXml({ kind, x, y, series: [{ xs }] }: ExcelChart): Xml {
  // An area is filled up to the x axis, so that lies at zero.
  const crosses = y.isLog ? 'min' : 'autoZero'
  const upright = xml`<c:valAx>${axisStart(y, true)}${values({ crosses: kind === 'scatter' ? 'min' : 'autoZero', crossBetween: 'midCat', majorUnit: y.step })}</c:valAx>`
  if (kind === 'scatter')
    return xml`<c:valAx>${axisStart(x, false)}${values({ crosses, crossBetween: 'midCat', majorUnit: x.step })}</c:valAx>${upright}`
  if (kind === 'dates') {
    const units = { baseTimeUnit: 'days', majorUnit: x.step, majorTimeUnit: x.unit }
    return xml`<c:dateAx>${axisStart(x, false)}${values({ crosses, auto: 0, lblOffset: 100, ...units })}</c:dateAx>${upright}`
  }
  const skip = Math.max(1, Math.round(x.step / (xs[1] - xs[0])) || 1)
  const labels = { lblAlgn: 'ctr', lblOffset: 100, tickLblSkip: skip, tickMarkSkip: skip, noMultiLvlLbl: 0 }
  return xml`<c:catAx>${axisStart(x, false, false)}${values({ crosses, auto: 0, ...labels })}</c:catAx>${upright}`
}

function legendXml({ series, frame, size }: ExcelChart): Xml[] {
  const hidden = series.flatMap(({ isInLegend }, idx) =>
    isInLegend ? [] : xml`<c:legendEntry>${values({ idx, delete: 1 })}</c:legendEntry>`,
  )
  if (hidden.length === series.length) return []
  return [
    xml`<c:legend>${values({ legendPos: 'b' })}${hidden}${layout(frame?.legend, size)}${values({ overlay: 0 })}${textSettings()}</c:legend>`,
  ]
}

export function chartXml(chart: ExcelChart, cells: readonly SeriesCells[]): string {
  return partOf(xml`<c:chartSpace xmlns:c="${NAMESPACES.chart}" xmlns:a="${NAMESPACES.drawing}">
    ${values({ date1904: 0, roundedCorners: 0 })}
    <c:chart>
      ${title(chart.title, chart.isLowerPanel ? {} : { size: 10, isBold: true })}${values({ autoTitleDeleted: 0 })}
      <c:plotArea>
        ${layout(chart.frame?.plot, chart.size, 'inner')}${plotsXml(chart, cells)}${axesXml(chart)}${shape(NO_FILL, NO_LINE)}
      </c:plotArea>
      ${legendXml(chart)}${values({ plotVisOnly: 0, dispBlanksAs: 'span' })}
    </c:chart>
    ${shape(fill('#ffffff'), NO_LINE)}${textSettings()}
  </c:chartSpace>`)
}
