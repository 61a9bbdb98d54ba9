// Writes a ranking as bars from the top down, with each interval as an error bar.
import type { Ranking } from '../chartData'
import type { BarCells } from './chartCells'
import {
  axisIds,
  axisStart,
  chartPart,
  COLOURS,
  fill,
  NO_LINE,
  numbers,
  shape,
  stroke,
  texts,
  values,
} from './chartElements'
import { numberScale } from './chartScales'
import { xml } from './xml'

const OPACITY = 0.55
/** The room for the names, and for each label of the axis, in pixels. */
const PIXELS = { names: 150, step: 46 }

export function barChartXml(
  title: string,
  { axis, colour, items }: Ranking,
  cells: BarCells,
  width: number,
): string {
  const reach = items.flatMap(({ value, low, high }) => [value, low, high])
  const scale = numberScale(reach, axis, Math.min(10, Math.floor((width - PIXELS.names) / PIXELS.step)))
  const intervals = xml`<c:errBars>${values({ errBarType: 'both', errValType: 'cust', noEndCap: 0 })}
    ${numbers(
      'plus',
      cells.above,
      items.map(({ value, high }) => high - value),
    )}
    ${numbers(
      'minus',
      cells.below,
      items.map(({ value, low }) => value - low),
    )}
    ${shape(stroke({ colour: COLOURS.text, width: 1 }))}
  </c:errBars>`
  const bars = xml`<c:ser>${values({ idx: 0, order: 0 })}${texts('tx', cells.name, [axis.name])}
    ${shape(fill(colour, OPACITY), NO_LINE)}${values({ invertIfNegative: 0 })}${intervals}
    ${texts(
      'cat',
      cells.names,
      items.map(({ name }) => name),
    )}
    ${numbers(
      'val',
      cells.values,
      items.map(({ value }) => value),
    )}
  </c:ser>`
  // The names run downward, so the axis of values is at the bottom where it crosses at the last.
  return chartPart(
    { title },
    xml`<c:layout/>
    <c:barChart>${values({ barDir: 'bar', grouping: 'clustered', varyColors: 0 })}${bars}${values({ gapWidth: 60 })}${axisIds('l', 'b')}</c:barChart>
    <c:catAx>${axisStart('l', { title: '', isReversed: true })}${values({ crosses: 'autoZero', auto: 0, lblAlgn: 'ctr', lblOffset: 100, tickLblSkip: 1, noMultiLvlLbl: 1 })}</c:catAx>
    <c:valAx>${axisStart('b', { ...scale, title: axis.name, hasGrid: true, labels: 'nextTo' })}${values({ crosses: 'max', crossBetween: 'between', majorUnit: scale.step })}</c:valAx>`,
  )
}
