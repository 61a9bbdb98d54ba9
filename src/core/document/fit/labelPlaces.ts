// Finds each dot's label a place of its own. ECharts can only hide labels that collide, or shift them along one axis
// whatever lies there.
import type { XY } from '../charts'
import {
  boxAround,
  cross,
  distance,
  grown,
  isInside,
  nearestPointOf,
  overlap,
  runsThrough,
  spanning,
} from './geometry'
import type { Box, Segment, Size } from './geometry'
import type { Align } from './text'

/** How far a label may stand from its dot's edge. At the first distance it needs no leader line. */
const REACHES = [3, 11, 19, 28, 40, 54, 72, 96]
/** Level and upright ones come first, then the diagonals, and so on: that is the order in which they read best. */
const DIRECTIONS = [2, 4, 8, 16, 32].flatMap((parts) =>
  Array.from({ length: parts }, (_, part) => part)
    .filter((part) => parts === 2 || part % 2 === 1)
    .map((part): XY => [Math.cos((2 * Math.PI * part) / parts), -Math.sin((2 * Math.PI * part) / parts)]),
)
/** A label nearer than this to another dot would seem to name that one. */
const CLEARANCE = 8
const CROWD_RADIUS = 40
const MOST_ROUNDS = 12
/** Another order of choosing finds room for a few more labels, but not for more than this. */
const MOST_TO_RETRY = 6
/** Labels side by side need more room than those above each other, or 1 and 2 would read as 12. */
const SIDE_GAP = 6

export interface Dot {
  at: XY
  radius: number
}

export interface Label extends Size {
  dot: Dot
}

export interface Place {
  box: Box
  align: Align
  leader?: Segment
  /** Holds the label, its leader and the gap around them. */
  bounds: Box
}

/** What labels must stay inside, and what they must keep off. */
export interface Scene {
  frame: Box
  dots: readonly Dot[]
  lines: readonly Segment[]
}

/**
 * The most crowded labels choose first. Those that find no room choose first in the next round, and have no place if
 * the best round left them without one.
 */
export function placesOf(labels: readonly Label[], scene: Scene): (Place | undefined)[] {
  const searches = labels.map((label) => searchFor(label, scene))
  const crowds = labels.map(
    ({ dot }) => scene.dots.filter(({ at }) => distance(at, dot.at) < CROWD_RADIUS).length,
  )
  let order = [...labels.keys()].sort((one, other) => crowds[other] - crowds[one])
  let best: Place[] = []
  for (let round = 0, fewestLeft = Infinity; round < MOST_ROUNDS && fewestLeft > 0; round++) {
    const places: Place[] = []
    const taken: Place[] = []
    for (const index of order) {
      const free = searches[index](
        (place) => !taken.some((other) => overlap(place.bounds, other.bounds) && collide(place, other)),
      )
      if (free) taken.push((places[index] = free))
    }
    const left = order.filter((index) => !places[index])
    if (left.length < fewestLeft) [best, fewestLeft] = [places, left.length]
    if (fewestLeft > MOST_TO_RETRY) break
    order = [...left, ...order.filter((index) => places[index])]
  }
  return labels.map((_, index) => best.at(index))
}

function collide(one: Place, other: Place): boolean {
  const cuts = ({ leader }: Place, { box }: Place): boolean => !!leader && runsThrough(leader, grown(box, 1))
  const { x, y, width, height } = one.box
  const spaced = { x: x - SIDE_GAP, y, width: width + 2 * SIDE_GAP, height }
  return (
    overlap(spaced, other.box) ||
    cuts(one, other) ||
    cuts(other, one) ||
    (!!one.leader && !!other.leader && cross(one.leader, other.leader))
  )
}

const boxOf = ({ at, radius }: Dot): Box => grown(boxAround([at, at]), radius)

/** Gives a search for the nearest place that is free, among those that no dot or line rules out. */
function searchFor(label: Label, scene: Scene): (isFree: (place: Place) => boolean) => Place | undefined {
  // Most labels never need the outer rings, so each is worked out on first use.
  const rings: Place[][] = []
  return (isFree) => {
    for (const [ring, reach] of REACHES.entries()) {
      const found = (rings[ring] ??= placesAt(reach, label, scene)).find(isFree)
      if (found) return found
    }
    return undefined
  }
}

function placesAt(reach: number, { dot, width, height }: Label, { frame, dots, lines }: Scene): Place[] {
  // Dots that touch this one count as one blot with it.
  const blot = dots.filter(({ at, radius }) => distance(at, dot.at) <= Math.max(radius, dot.radius) + 1.5)
  const radius = Math.max(...blot.map((one) => one.radius))
  const around = grown(boxAround([dot.at, dot.at]), radius + reach + Math.max(width, height) + CLEARANCE)
  const others = dots.filter((one) => !blot.includes(one) && overlap(boxOf(one), around))
  const nearLines = lines.filter((line) => overlap(boxAround(line), around))
  return DIRECTIONS.flatMap(([across, down]): Place[] => {
    const along = (length: number): XY => [dot.at[0] + across * length, dot.at[1] + down * length]
    const [x, y] = along(radius + reach)
    const [sideways, upright] = [across, down].map((part) => (Math.abs(part) < 0.5 ? 0 : Math.sign(part)))
    const box = { x: x + ((sideways - 1) * width) / 2, y: y + ((upright - 1) * height) / 2, width, height }
    const gapTo = (one: Dot): number => distance(one.at, nearestPointOf(box, one.at)) - one.radius
    if (!isInside(box, frame) || others.some((other) => gapTo(other) < CLEARANCE)) return []
    const padded = grown(box, 1)
    if (blot.some((one) => gapTo(one) < 1) || nearLines.some((line) => runsThrough(line, padded))) return []
    const align = sideways === 0 ? 'center' : sideways > 0 ? 'left' : 'right'
    const bounds = grown(spanning(box, dot.at), SIDE_GAP / 2)
    if (reach === REACHES[0]) return [{ box, align, bounds }]
    const leader: Segment = [along(radius), along(radius + reach - 1)]
    return others.some((other) => runsThrough(leader, boxOf(other))) ? [] : [{ box, align, leader, bounds }]
  })
}
