// The weighted pass of dominance/pass.ts at orders 1 and 2, where the curve is straight between returns, for a whole
// tile. Each step does D_1 += ±c_t and D_2 += D_1·width, and updates the extremes. Each lane does the same operations
// in the same order as pass.ts, so the two agree to the last bit.
import {
  FIRST_ORDER,
  HIGHEST,
  LOWEST,
  rowOffsetOf,
  outputAddressOf,
  SECOND_ORDER,
  signOf,
  STEP,
  widthOf,
} from './steps'
import { TILE_ROW, VECTOR } from './tile'

/** The registers hold the state of only four lanes, so a tile is processed in two halves. */
const HALF_ROW: usize = 2 * VECTOR
/** The halves alternate after this many steps, so that the second still finds the rows in the cache. */
const STRIDE: usize = 128 * STEP

/** At order 1 the width is a flag: 1 where the curve counts toward the supremum, and 0 out of range or within a tie. */
export function walkStraight(
  order: i32,
  from: usize,
  to: usize,
  tile: usize,
  state: usize,
  isLarge: bool,
): void {
  for (let start = from; start < to; start += STRIDE) {
    const end = min(to, start + STRIDE)
    if (isLarge) fetchRows(start, end, tile)
    for (let lanes: usize = 0; lanes < TILE_ROW; lanes += HALF_ROW) {
      if (order === 1) firstOrder(start, end, tile + lanes, state + lanes, lanes)
      else secondOrder(start, end, tile + lanes, state + lanes, lanes)
    }
  }
}

/** WebAssembly has no prefetch, but a loop that only loads lets the processor wait for many rows at once. */
function fetchRows(from: usize, to: usize, tile: usize): void {
  for (let step = from; step < to; step += STEP) load<u32>(tile + rowOffsetOf(step))
}

function firstOrder(from: usize, to: usize, tile: usize, state: usize, lanes: usize): void {
  let levelA = v128.load(state, FIRST_ORDER)
  let levelB = v128.load(state, FIRST_ORDER + VECTOR)
  let highestA = v128.load(state, HIGHEST)
  let highestB = v128.load(state, HIGHEST + VECTOR)
  let lowestA = v128.load(state, LOWEST)
  let lowestB = v128.load(state, LOWEST + VECTOR)
  for (let step = from; step < to; step += STEP) {
    const row = tile + rowOffsetOf(step)
    const sign = signOf(step)
    const width = widthOf(step)
    levelA = f64x2.add(levelA, f64x2.mul(sign, v128.load(row)))
    levelB = f64x2.add(levelB, f64x2.mul(sign, v128.load(row, VECTOR)))
    storePair(outputAddressOf(step) + lanes, levelA, levelB)
    const valueA = f64x2.mul(levelA, width)
    const valueB = f64x2.mul(levelB, width)
    highestA = f64x2.pmax(highestA, valueA)
    highestB = f64x2.pmax(highestB, valueB)
    lowestA = f64x2.pmin(lowestA, valueA)
    lowestB = f64x2.pmin(lowestB, valueB)
  }
  storePair(state + FIRST_ORDER, levelA, levelB)
  storePair(state + HIGHEST, highestA, highestB)
  storePair(state + LOWEST, lowestA, lowestB)
}

function secondOrder(from: usize, to: usize, tile: usize, state: usize, lanes: usize): void {
  let slopeA = v128.load(state, FIRST_ORDER)
  let slopeB = v128.load(state, FIRST_ORDER + VECTOR)
  let areaA = v128.load(state, SECOND_ORDER)
  let areaB = v128.load(state, SECOND_ORDER + VECTOR)
  let highestA = v128.load(state, HIGHEST)
  let highestB = v128.load(state, HIGHEST + VECTOR)
  let lowestA = v128.load(state, LOWEST)
  let lowestB = v128.load(state, LOWEST + VECTOR)
  for (let step = from; step < to; step += STEP) {
    const row = tile + rowOffsetOf(step)
    const sign = signOf(step)
    const width = widthOf(step)
    slopeA = f64x2.add(slopeA, f64x2.mul(sign, v128.load(row)))
    slopeB = f64x2.add(slopeB, f64x2.mul(sign, v128.load(row, VECTOR)))
    areaA = f64x2.add(areaA, f64x2.mul(slopeA, width))
    areaB = f64x2.add(areaB, f64x2.mul(slopeB, width))
    storePair(outputAddressOf(step) + lanes, areaA, areaB)
    highestA = f64x2.pmax(highestA, areaA)
    highestB = f64x2.pmax(highestB, areaB)
    lowestA = f64x2.pmin(lowestA, areaA)
    lowestB = f64x2.pmin(lowestB, areaB)
  }
  storePair(state + FIRST_ORDER, slopeA, slopeB)
  storePair(state + SECOND_ORDER, areaA, areaB)
  storePair(state + HIGHEST, highestA, highestB)
  storePair(state + LOWEST, lowestA, lowestB)
}

function storePair(at: usize, first: v128, second: v128): void {
  v128.store(at, first)
  v128.store(at, second, VECTOR)
}
