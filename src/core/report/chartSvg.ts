import { init, type EChartsOption } from 'echarts'
import { chartTheme } from '../document/chartTheme'
import type { Chart } from '../document/model'
import { PAPER } from '../document/palette'
import { printable } from './markup'

export interface Size {
  width: number
  height: number
}

const TITLE_HEIGHT = 30
const PICTURE = { width: 640, height: 380, wide: 900 }

export function chartSvg(option: EChartsOption, size: Size): string {
  const chart = init(null, chartTheme('light'), { renderer: 'svg', ssr: true, ...size })
  try {
    chart.setOption(option)
    // ECharts escapes its text. Its styles and class names only serve hovering and vary between runs, so they
    // are removed.
    return printable(chart.renderToSVGString()).replace(/<style[^]*?<\/style>| class="zr[^"]*"/g, '')
  } finally {
    chart.dispose()
  }
}

/** The chart under its title and on white, to stand alone in a slide or a letter. */
export function titledSvg({ title, option, height }: Chart): string {
  const [width, plotHeight] = [height ? PICTURE.wide : PICTURE.width, height ?? PICTURE.height]
  // A second panel is placed from the bottom, so it needs no shift.
  const [grid, ...lowerPanels] = [option.grid].flat() as { top: number }[]
  const svg = chartSvg(
    {
      ...option,
      backgroundColor: '#ffffff',
      title: {
        text: title,
        left: 2,
        top: 4,
        textStyle: { fontSize: 14, color: PAPER.text, width: width - 16, overflow: 'truncate' },
      },
      grid: [{ ...grid, top: grid.top + TITLE_HEIGHT }, ...lowerPanels],
    },
    { width, height: plotHeight + TITLE_HEIGHT },
  )
  // A browser checks a copied SVG against the page's policy, which allows attributes but no inline styles.
  return svg.replace(
    /(<text [^>]*?)style="([^"]*)"/g,
    (_, start: string, style: string) => start + style.replace(/([\w-]+):([^;]*);?/g, '$1="$2" '),
  )
}
