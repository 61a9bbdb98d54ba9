// A layered drawing, after Sugiyama. An arrow that passes a column gets a slot between that column's boxes, so it
// crosses none. Arrows from the same box share their slots.
import { sum } from '../../numeric'
import type { XY } from '../charts'
import type { Box, Size } from './geometry'

/** Boxes with many arrows stand further apart. */
const SPACE = { box: 8, eachArrow: 0.2, most: 24, passage: 7 }
/** Arrows leave and reach a column level, for this far. */
const LEVEL = { leaving: 3, arriving: 9 }
const SWEEPS = 3

export interface Node extends Size {
  column: number
}

export interface Link {
  source: number
  target: number
}

/** A box, or a passage between boxes. */
interface Slot {
  column: number
  height: number
  middle: number
  neighbours: Slot[]
}

export interface Routes extends Size {
  boxes: Map<number, Box>
  /** The corners of each link's arrow. */
  paths: XY[][]
}

/** The boxes of a column are as wide as its widest. `gap` lies between columns. */
export function routesOf(
  nodes: ReadonlyMap<number, Node>,
  links: readonly Link[],
  gap: number,
  leastHeight: number,
): Routes {
  const widths = columnWidths([...nodes.values()])
  const columns = widths.map((): Slot[] => [])
  const slots = new Map<string, Slot>()
  function slotOf(key: string, column: number, height: number): Slot {
    const slot = slots.get(key) ?? { column, height, middle: 0, neighbours: [] }
    if (!slots.has(key)) columns[column].push(slot)
    slots.set(key, slot)
    return slot
  }
  const space = Math.round(Math.min(SPACE.most, SPACE.box + SPACE.eachArrow * links.length))
  const ofNodes: Slot[] = []
  for (const [node, { column, height }] of nodes) ofNodes[node] = slotOf(`${node}`, column, height + space)
  const chains = links.map(({ source, target }) => {
    const passed = columnsPassed(ofNodes[source].column, ofNodes[target].column)
    const passages = passed.map((column) => slotOf(`${source} past ${column}`, column, SPACE.passage))
    return [ofNodes[source], ...passages, ofNodes[target]]
  })
  for (const chain of chains) {
    chain.slice(1).forEach((slot, index) => {
      slot.neighbours.push(chain[index])
      chain[index].neighbours.push(slot)
    })
  }
  const height = Math.max(leastHeight, ...columns.map((column) => sum(column.map((slot) => slot.height))))
  untangle(columns, height)

  const leftOf = (column: number): number => sum(widths.slice(0, column)) + column * gap
  const rightOf = (column: number): number => leftOf(column) + widths[column]
  const paths = chains.map(([first, ...rest]): XY[] => {
    const last = rest[rest.length - 1]
    const passing = rest.slice(0, -1).flatMap(({ column, middle }) => {
      const ends = [leftOf(column) - LEVEL.arriving, rightOf(column) + LEVEL.leaving].map((x): XY => [
        x,
        middle,
      ])
      return last.column > first.column ? ends : ends.toReversed()
    })
    return [
      [rightOf(first.column), first.middle],
      [rightOf(first.column) + LEVEL.leaving, first.middle],
      ...passing,
      [leftOf(last.column) - LEVEL.arriving, last.middle],
      [leftOf(last.column), last.middle],
    ]
  })
  const boxes = [...nodes].map(([node, { column, height: tall }]): [number, Box] => [
    node,
    { x: leftOf(column), y: ofNodes[node].middle - tall / 2, width: widths[column], height: tall },
  ])
  return { boxes: new Map(boxes), paths, width: rightOf(widths.length - 1), height }
}

export const columnWidths = (nodes: readonly Node[]): number[] =>
  Array.from({ length: Math.max(...nodes.map(({ column }) => column)) + 1 }, (_, column) =>
    Math.max(0, ...nodes.filter((node) => node.column === column).map(({ width }) => width)),
  )

/** Every arrow leaves to the right and arrives from the left, so one that closes a ring passes its own columns too. */
const columnsPassed = (from: number, to: number): number[] =>
  to > from
    ? Array.from({ length: to - from - 1 }, (_, step) => from + 1 + step)
    : Array.from({ length: from - to + 1 }, (_, step) => from - step)

/** Orders each column by the mean height of its slots' neighbours, so that fewer arrows cross. */
function untangle(columns: Slot[][], height: number): void {
  function spread(column: Slot[]): void {
    const spare = (height - sum(column.map((slot) => slot.height))) / column.length
    let top = 0
    for (const slot of column) {
      slot.middle = top + (slot.height + spare) / 2
      top += slot.height + spare
    }
  }
  const pullOn = ({ neighbours }: Slot): number =>
    sum(neighbours.map(({ middle }) => middle)) / neighbours.length
  columns.forEach(spread)
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    for (const column of columns) spread(column.sort((one, other) => pullOn(one) - pullOn(other)))
}
