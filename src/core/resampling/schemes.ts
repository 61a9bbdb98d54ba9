// How each bootstrap picks blocks of l rows from the T that there are. Every choice is uniform.
//
//   block, iid   one of the ⌈T/l⌉ blocks that do not overlap (Carlstein 1986); iid has l = 1
//   moving       one of the T − l + 1 overlapping blocks (Künsch 1989)
//   circular     l rows from any start, wrapping around the end
//   stationary   likewise, but of geometric length with mean l (Politis and Romano 1994)
//
// The first two are as in Scaillet and Topaloglou (2008), section 3. A row is picked e_t = 1 times on average, except
// in moving blocks, where e_t = T·min(t, l, T − t + 1) / (l·(T − l + 1)).
import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { uniformInt } from 'pure-rand/distribution/uniformInt'
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator'
import type { PickingMethod } from './methods'

/** Picks about as many rows as there are, a block at a time. A block that runs past the end wraps around. */
type Scheme = (
  rows: number,
  blockSize: number,
  random: RandomGenerator,
  take: (start: number, length: number) => void,
) => void

const nonOverlappingBlocks: Scheme = (rows, blockSize, random, take) => {
  const blocks = Math.ceil(rows / blockSize)
  for (let pick = 0; pick < blocks; pick++) {
    const start = uniformInt(random, 0, blocks - 1) * blockSize
    take(start, Math.min(blockSize, rows - start))
  }
}

/** The last block is not cut short, so that `expectedPicks` is exactly proportional to each row's expected count. */
const overlappingBlocks: Scheme = (rows, blockSize, random, take) => {
  for (let left = rows; left > 0; left -= blockSize) take(uniformInt(random, 0, rows - blockSize), blockSize)
}

const wrappedBlocks: Scheme = (rows, blockSize, random, take) => {
  for (let left = rows; left > 0; left -= blockSize)
    take(uniformInt(random, 0, rows - 1), Math.min(left, blockSize))
}

/** A block continues past each row with probability 1 − 1/`meanLength`. */
const geometricBlocks: Scheme = (rows, meanLength, random, take) => {
  const logContinuation = Math.log1p(-1 / meanLength)
  for (let left = rows; left > 0;) {
    const start = uniformInt(random, 0, rows - 1)
    const length = Math.min(left, 1 + Math.floor(Math.log1p(-uniformFloat64(random)) / logContinuation))
    take(start, length)
    left -= length
  }
}

export const SCHEMES: Record<PickingMethod, Scheme> = {
  iid: nonOverlappingBlocks,
  block: nonOverlappingBlocks,
  moving: overlappingBlocks,
  circular: wrappedBlocks,
  stationary: geometricBlocks,
}

/** e_t for a row counted from 0. Rows near either end lie in fewer of the overlapping blocks. */
export function expectedPicks(method: PickingMethod, rows: number, blockSize: number, row: number): number {
  if (method !== 'moving') return 1
  return (rows * Math.min(row + 1, blockSize, rows - row)) / (blockSize * (rows - blockSize + 1))
}
