import type { TooltipComponentFormatterCallbackParams, TooltipComponentOption } from 'echarts'
import { dateAt, type XY } from '@core/document/charts'
import { formatNumber } from '@core/document/format'

/** The tooltip is built from text nodes, so a series' name is never read as markup or as a chart template. */
function describe(hovered: TooltipComponentFormatterCallbackParams): HTMLElement[] {
  const points = [hovered]
    .flat()
    .map(({ name, seriesName, value }) => ({ label: name || seriesName, point: value as XY }))
  const number = (value: number): string =>
    formatNumber(value, Number.isInteger(value) ? 'count' : 'statistic')
  const lines = points.map(({ label, point }) => `${label}: ${number(point[1])}`)
  const isDated = [hovered].flat().some((one) => 'axisType' in one && one.axisType === 'xAxis.time')
  return [
    ...points.slice(0, 1).map(({ point: [x] }) => `At ${isDated ? dateAt(x) : number(x)}`),
    ...lines,
  ].map((textContent) => Object.assign(document.createElement('div'), { textContent }))
}

export const TOOLTIP: TooltipComponentOption = {
  trigger: 'axis',
  confine: true,
  formatter: describe,
  className: 'chart-tooltip',
  backgroundColor: 'var(--field)',
  borderColor: 'var(--line)',
  textStyle: { color: 'var(--text)', fontSize: 12 },
}
