// The bootstrap schemes of resampling/schemes.ts. Given the same random stream, both pick the same blocks.
//
// A block is marked by adding 1 at its first row and −1 after its last. The running sum of the marks, taken in tile.ts,
// is then w_t, the number of times that row t is picked.
import { floatAt, setWhole, wholeAt } from './arrays'
import { loadState, saveState, uniform, wholeBelow } from './random'
import { TILE_ROW, VECTOR } from './tile'

const SEPARATE = 0
const OVERLAPPING = 1
// Wrapped blocks of one size are 2.
const GEOMETRIC = 3

/**
 * The table of geometric lengths splits [0, 1) into this many parts. In most parts every number gives the same length.
 */
const PARTS = 2048
const NOT_YET_KNOWN = 0
const MIXED = -1

/** Blocks are queued and marked in batches, so that on a long series their cache misses overlap. */
const MOST_PENDING = 128
const PENDING = memory.data(8 * MOST_PENDING)

/**
 * Marks one draw's blocks in a lane of a tile, and returns how many tested rows it picked. `testedBefore` is the
 * running count of tested rows. A draw that picks none is made again; its marks can stay, as the mask zeroes those
 * rows.
 */
export function markBlocks(
  scheme: i32,
  rows: i32,
  blockSize: i32,
  random: usize,
  lane: usize,
  testedBefore: usize,
  lengths: usize,
): f64 {
  return sumBlocks(scheme, rows, blockSize, random, lane, testedBefore, lengths, 0, 0)
}

/**
 * Like `markBlocks`, but adds the sums of some columns over the draw's blocks to `target`. `runningSums` holds the
 * columns' running sums as f32, in rows of `rowBytes`. If `rowBytes` is 0, `target` is a lane to mark instead.
 */
export function sumBlocks(
  scheme: i32,
  rows: i32,
  blockSize: i32,
  random: usize,
  target: usize,
  testedBefore: usize,
  lengths: usize,
  runningSums: usize,
  rowBytes: usize,
): f64 {
  const logContinuation = Math.log1p(-1 / f64(blockSize))
  const spacing = scheme === SEPARATE ? blockSize : 1
  const starts = scheme === OVERLAPPING ? rows - blockSize + 1 : (rows + spacing - 1) / spacing
  let tested = 0.0
  loadState(random)
  while (tested === 0) {
    for (let left = rows, pending = 0; left > 0;) {
      const start = wholeBelow(starts) * spacing
      const drawn = scheme === GEOMETRIC ? lookUpLength(uniform(), logContinuation, lengths) : blockSize
      const length = scheme <= OVERLAPPING ? min(drawn, rows - start) : min(drawn, left)
      pending = queueBlock(pending, start, min(rows, start + length))
      if (start + length > rows) pending = queueBlock(pending, 0, start + length - rows)
      left -= drawn
      if (left > 0 && pending < MOST_PENDING - 1) continue
      for (; pending > 0; pending--) {
        const from = wholeAt(PENDING, 2 * pending - 2)
        const to = wholeAt(PENDING, 2 * pending - 1)
        if (rowBytes === 0) {
          tested += mark(from, to, target, testedBefore)
          continue
        }
        addDifference(
          runningSums + usize(to) * rowBytes,
          runningSums + usize(from) * rowBytes,
          rowBytes,
          target,
        )
        tested += floatAt(testedBefore, to) - floatAt(testedBefore, from)
      }
    }
  }
  saveState(random)
  return tested
}

function addDifference(later: usize, earlier: usize, bytes: usize, sums: usize): void {
  for (let at: usize = 0; at < bytes; at += VECTOR)
    v128.store(
      sums + at,
      f32x4.add(v128.load(sums + at), f32x4.sub(v128.load(later + at), v128.load(earlier + at))),
    )
}

function queueBlock(pending: i32, start: i32, end: i32): i32 {
  setWhole(PENDING, 2 * pending, start)
  setWhole(PENDING, 2 * pending + 1, end)
  return pending + 1
}

/**
 * Marks the rows in [start, end), and returns how many are tested. The tile has a spare row for a block that ends last.
 */
export function mark(start: i32, end: i32, lane: usize, testedBefore: usize): f64 {
  const opening = lane + usize(start) * TILE_ROW
  const closing = lane + usize(end) * TILE_ROW
  store<f64>(opening, load<f64>(opening) + 1)
  store<f64>(closing, load<f64>(closing) - 1)
  return floatAt(testedBefore, end) - floatAt(testedBefore, start)
}

/**
 * Caches `lengthAt`, whose logarithm would be half the cost of a draw. `lengths` must start as zeros, and is valid for
 * one block size.
 */
function lookUpLength(chance: f64, logContinuation: f64, lengths: usize): i32 {
  const part = i32(chance * PARTS)
  if (wholeAt(lengths, part) === NOT_YET_KNOWN) {
    const shortest = lengthAt(f64(part) / PARTS, logContinuation)
    const isSingle = part < PARTS - 1 && shortest === lengthAt(f64(part + 1) / PARTS, logContinuation)
    setWhole(lengths, part, isSingle ? shortest : MIXED)
  }
  return wholeAt(lengths, part) === MIXED ? lengthAt(chance, logContinuation) : wholeAt(lengths, part)
}

/** The geometric distribution's quantile function. */
function lengthAt(chance: f64, logContinuation: f64): i32 {
  return 1 + i32(Math.log1p(-chance) / logContinuation)
}
