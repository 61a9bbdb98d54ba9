import { init, type EChartsOption } from 'echarts'
import { CHART_FONT, chartTheme } from '../document/chartTheme'
import { withoutMarks } from '../document/fit/objectNames'
import { lineHeightOf, wrapped } from '../document/fit/text'
import { fitChart, type Size } from '../document/fitChart'
import type { Chart } from '../document/model'
import { PAPER } from '../document/palette'
import { html, printable, trusted } from './markup'

export type { Size }

const PICTURE = { width: 640, height: 380, wide: 900 }
/** `boldness` is how much wider bold type is. */
const TITLE = { size: 14, margin: 7, boldness: 1.15 }
const ZOOM_STEP = 1.08

/** A page gives a chart a fixed room. One whose names need more is drawn larger, and scaled down into that room. */
export function chartSvg(option: EChartsOption, { width, height }: Size): string {
  for (let zoom = 1; ; zoom *= ZOOM_STEP) {
    const room = { width: Math.round(width * zoom), height: Math.round(height * zoom) }
    const drawing = fitChart(option, room)
    if (drawing.width > room.width || drawing.height > room.height) continue
    return rendered(drawing.option, room).replace(
      /^<svg width="\d+" height="\d+"/,
      `<svg width="${width}" height="${height}"`,
    )
  }
}

function rendered(option: EChartsOption, { width, height }: Size): string {
  const chart = init(null, chartTheme('light'), { renderer: 'svg', ssr: true, width, height })
  try {
    chart.setOption(option)
    // ECharts escapes its text. Its styles and class names only serve hovering and vary between runs, so they
    // are removed.
    return withoutMarks(printable(chart.renderToSVGString())).replace(
      /<style[^]*?<\/style>| class="zr[^"]*"/g,
      '',
    )
  } finally {
    chart.dispose()
  }
}

/** The chart under its title and on white, to stand alone in a slide or a letter. */
export function titledSvg({ title, option, height }: Chart): string {
  const drawing = fitChart(option, {
    width: height ? PICTURE.wide : PICTURE.width,
    height: height ?? PICTURE.height,
  })
  const words = wrapped(printable(title), TITLE.size, (drawing.width - 2 * TITLE.margin) / TITLE.boldness)
  const top = words.height + 2 * TITLE.margin
  const lines = words.text.split('\n').map((line, index) => {
    const baseline = TITLE.margin + TITLE.size + index * lineHeightOf(TITLE.size)
    return html`<text x="${TITLE.margin}" y="${baseline}">${line}</text>`
  })
  // A browser checks a copied SVG against the page's policy, which allows attributes but no inline styles.
  const plot = rendered(drawing.option, drawing).replace(
    /(<text [^>]*?)style="([^"]*)"/g,
    (_, start: string, style: string) => start + style.replace(/([\w-]+):([^;]*);?/g, '$1="$2" '),
  )
  const [across, down] = [drawing.width, top + drawing.height]
  return html`<svg
    xmlns="http://www.w3.org/2000/svg"
    width="${across}"
    height="${down}"
    viewBox="0 0 ${across} ${down}"
  >
    <rect width="${across}" height="${down}" fill="#ffffff" />
    <g font-family="${CHART_FONT}" font-size="${TITLE.size}" font-weight="bold" fill="${PAPER.text}">
      ${lines}
    </g>
    <g transform="translate(0 ${top})">${trusted(plot)}</g>
  </svg>`.text
}
