import type { EChartsOption, GraphicComponentOption } from 'echarts'
import { sum } from '../../numeric'
import type { XY } from '../charts'
import { columnWidths, routesOf, type Link, type Node } from './arrowRoutes'
import type { Canvas, Drawing } from './drawing'
import { keysOf } from './key'
import { FONT_SIZE, textAt, wrapped, type Words } from './text'

const PADDING = { across: 5, down: 3 }
/** Between columns. Many arrows need a wider gap to be told apart. */
const GAP = { least: 26, eachArrow: 0.5, ample: 64, most: 240 }
/** Leaves room for an arrow that turns back. */
const EDGE = 10
const TALLEST_NAME = 40
const HEAD = { length: 7, halfWidth: 3.5 }

interface Diagram {
  /** The whole part of a node's first value is its column. */
  data: { name: string; value: XY }[]
  links: Link[]
}

/** Names in boxes, joined by arrows. If the names do not fit side by side, the boxes hold numbers and a key follows. */
export function fitArrows(option: EChartsOption, canvas: Canvas): Drawing {
  const { data, links } = option.series as Diagram
  const { colours, pointedAt } = canvas
  const joined = new Set(links.flatMap(({ source, target }) => [source, target]))
  const shown = [...data.entries()]
    .filter(([node]) => joined.has(node))
    .map(([node, { name, value }]) => ({ node, name, column: Math.floor(value[0]) }))
    .sort((one, other) => one.column - other.column)
  const gaps = shown[shown.length - 1].column
  const nodesOf = (labels: Words[]): Node[] =>
    labels.map(({ width, height }, index) => ({
      column: shown[index].column,
      width: width + 2 * PADDING.across,
      height: height + 2 * PADDING.down,
    }))
  const spareWith = (labels: Words[]): number => canvas.width - 2 * EDGE - sum(columnWidths(nodesOf(labels)))

  const wanted = gaps * Math.min(GAP.ample, GAP.least + GAP.eachArrow * links.length)
  const share = (canvas.width - 2 * EDGE - wanted) / (gaps + 1) - 2 * PADDING.across
  const names = [Infinity, share]
    .map((widest) => shown.map(({ name }) => wrapped(name, FONT_SIZE.small, widest)))
    .find((labels) => spareWith(labels) >= wanted && labels.every(isEasilyRead))
  const labels = names ?? shown.map((_, index) => wrapped(`${index + 1}`, FONT_SIZE.small))
  const apart = data.filter((_, node) => !joined.has(node)).map(({ name }) => ({ name }))
  const keys = keysOf(
    [
      ...(names ? [] : [{ entries: shown.map(({ name }, index) => ({ number: index + 1, name })) }]),
      ...(apart.length > 0 ? [{ heading: 'Without any arrow:', entries: apart }] : []),
    ],
    canvas,
  )

  const gap = Math.max(GAP.least, Math.min(GAP.most, spareWith(labels) / Math.max(1, gaps)))
  const nodes = new Map(nodesOf(labels).map((box, index) => [shown[index].node, box]))
  const routes = routesOf(nodes, links, gap, canvas.height - keys.height)
  const width = Math.max(canvas.width, Math.round(routes.width + 2 * EDGE))
  const boxes = [...routes.boxes].flatMap(([node, box], index): GraphicComponentOption[] => [
    {
      type: 'rect',
      info: { node },
      cursor: 'default',
      shape: { ...box, r: 3 },
      style: { fill: colours.grid, stroke: colours.series[0], lineWidth: 1 },
    },
    textAt(
      labels[index],
      [box.x + (box.width - labels[index].width) / 2, box.y + PADDING.down],
      colours.text,
      'center',
    ),
  ])
  const usual = links.length > 150 ? 0.3 : links.length > 30 ? 0.5 : 1
  const arrows = links.flatMap(({ source, target }, index) => {
    const isPicked = source === pointedAt || target === pointedAt
    const opacity = pointedAt === undefined ? usual : isPicked ? 1 : 0.08
    return arrowAlong(routes.paths[index], isPicked ? colours.series[0] : colours.text, opacity)
  })
  return {
    width,
    height: routes.height + keys.height,
    option: {
      animation: false,
      tooltip: { show: false },
      graphic: [
        { type: 'group', x: (width - routes.width) / 2, children: [...arrows, ...boxes] },
        ...keys.at(routes.height),
      ] as GraphicComponentOption[],
    },
  }
}

const isEasilyRead = ({ isWhole, height }: Words): boolean => isWhole && height <= TALLEST_NAME

function arrowAlong(points: XY[], colour: string, opacity: number): GraphicComponentOption[] {
  const [x, y] = points[points.length - 1]
  const head = [
    [x, y],
    [x - HEAD.length, y - HEAD.halfWidth],
    [x - HEAD.length, y + HEAD.halfWidth],
  ]
  return [
    { type: 'polyline', silent: true, shape: { points }, style: { stroke: colour, lineWidth: 0.8, opacity } },
    { type: 'polygon', silent: true, shape: { points: head }, style: { fill: colour, opacity } },
  ]
}
