// The pass of straightPass.ts over the whole range, with the moments of leads.ts added on the way. On a short series,
// writing the curve out and reading it back would cost a good part of the pass. The results are the same to the last
// bit.
import { wholeAt } from './arrays'
import { rowOffsetOf, signOf, STEP, widthOf } from './steps'
import { TILE_ROW, VECTOR } from './tile'

/**
 * `stops` holds the ascending step of each of the `count` lead points, and then the last step. `moments` needs room for
 * that one too. `extremes` receives a tile row of highest values and one of lowest.
 */
export function walkWhole(
  order: i32,
  steps: usize,
  stops: usize,
  count: i32,
  tile: usize,
  lanes: usize,
  moments: usize,
  extremes: usize,
): void {
  // The registers hold the state of only four lanes.
  for (let half: usize = 0; half < TILE_ROW; half += 2 * VECTOR) {
    const rows = tile + half
    let levelA = f64x2.splat(0)
    let levelB = levelA
    let valueA = levelA
    let valueB = levelA
    let highestA = levelA
    let highestB = levelA
    let lowestA = levelA
    let lowestB = levelA
    let step = steps
    for (let point = 0; point <= count; point++) {
      for (const stop = steps + usize(wholeAt(stops, point)) * STEP; step < stop; step += STEP) {
        const row = rows + rowOffsetOf(step)
        const sign = signOf(step)
        const width = widthOf(step)
        levelA = f64x2.add(levelA, f64x2.mul(sign, v128.load(row)))
        levelB = f64x2.add(levelB, f64x2.mul(sign, v128.load(row, VECTOR)))
        if (order === 1) {
          valueA = f64x2.mul(levelA, width)
          valueB = f64x2.mul(levelB, width)
        } else {
          valueA = f64x2.add(valueA, f64x2.mul(levelA, width))
          valueB = f64x2.add(valueB, f64x2.mul(levelB, width))
        }
        highestA = f64x2.pmax(highestA, valueA)
        highestB = f64x2.pmax(highestB, valueB)
        lowestA = f64x2.pmin(lowestA, valueA)
        lowestB = f64x2.pmin(lowestB, valueB)
      }
      const a = f64x2.mul(order === 1 ? levelA : valueA, v128.load(lanes + half))
      const b = f64x2.mul(order === 1 ? levelB : valueB, v128.load(lanes + half, VECTOR))
      const at = moments + usize(point) * 2 * VECTOR
      v128.store(at, f64x2.add(f64x2.add(v128.load(at), a), b))
      v128.store(at, f64x2.add(f64x2.add(v128.load(at, VECTOR), f64x2.mul(a, a)), f64x2.mul(b, b)), VECTOR)
    }
    v128.store(extremes + half, highestA)
    v128.store(extremes + half, highestB, VECTOR)
    v128.store(extremes + half, lowestA, TILE_ROW)
    v128.store(extremes + half, lowestB, TILE_ROW + VECTOR)
  }
}
