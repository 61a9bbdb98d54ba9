// Points and boxes in pixels, from the chart's top left corner.
import { clamp } from '../../numeric'
import type { XY } from '../charts'

export interface Size {
  width: number
  height: number
}

export interface Box extends Size {
  x: number
  y: number
}

export type Segment = [from: XY, to: XY]

export const grown = ({ x, y, width, height }: Box, by: number): Box => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
})

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height

export const isInside = (box: Box, frame: Box): boolean =>
  box.x >= frame.x &&
  box.y >= frame.y &&
  box.x + box.width <= frame.x + frame.width &&
  box.y + box.height <= frame.y + frame.height

export const distance = ([x1, y1]: XY, [x2, y2]: XY): number => Math.sqrt((x2 - x1) ** 2 + (y2 - y1) ** 2)

export const nearestPointOf = (box: Box, [x, y]: XY): XY => [
  clamp(x, box.x, box.x + box.width),
  clamp(y, box.y, box.y + box.height),
]

export const boxAround = ([[x1, y1], [x2, y2]]: Segment): Box => ({
  x: Math.min(x1, x2),
  y: Math.min(y1, y2),
  width: Math.abs(x2 - x1),
  height: Math.abs(y2 - y1),
})

/** The least box that holds a box and a point. */
export const spanning = (box: Box, [x, y]: XY): Box =>
  boxAround([
    [Math.min(x, box.x), Math.min(y, box.y)],
    [Math.max(x, box.x + box.width), Math.max(y, box.y + box.height)],
  ])

/** Positive on one side of the segment's line, and negative on the other. */
const sideOf = ([[x1, y1], [x2, y2]]: Segment, [x, y]: XY): number =>
  (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)

const parts = (segment: Segment, [one, other]: Segment): boolean =>
  sideOf(segment, one) * sideOf(segment, other) < 0

export const cross = (a: Segment, b: Segment): boolean => parts(a, b) && parts(b, a)

/** A line that passes through a box parts the ends of one of its diagonals. */
export function runsThrough(segment: Segment, box: Box): boolean {
  if (!overlap(boxAround(segment), box)) return false
  const [left, top, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height]
  return (
    sideOf(segment, [left, top]) * sideOf(segment, [right, bottom]) < 0 ||
    sideOf(segment, [left, bottom]) * sideOf(segment, [right, top]) < 0
  )
}
