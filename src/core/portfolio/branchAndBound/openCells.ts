import TinyQueue from 'tinyqueue'
import type { SimplexCell } from './cells'

export interface OpenCell {
  cell: SimplexCell
  bound: number
  /** The count of cells that had been spent when it was made. */
  serial: number
  /** Splits since the bound last fell. */
  stalled: number
}

/** Progress is first judged after so many cells, and again each time that they have doubled. */
const FIRST_REVIEW = 64
/** How much faster than so far the highest bound is allowed to fall from here on. */
const OPTIMISM = 1.25

/**
 * The highest bound first. Among equal ones the newest, which dives toward a portfolio that attains it; but among
 * those that were not worked out the oldest, which is the largest.
 */
const bestFirst = (one: OpenCell, other: OpenCell): number =>
  other.bound - one.bound || (other.serial - one.serial) * (one.bound === Infinity ? -1 : 1)

/** The cells that are still to be split, and whether they can all be brought below a target in the cells that are left. */
export class OpenCells {
  private readonly queue = new TinyQueue<OpenCell>([], bestFirst)
  private readonly reviewed: number[] = []
  private reachingTarget = 0

  constructor(private readonly target: number) {}

  get top(): OpenCell | undefined {
    return this.queue.peek()
  }

  add(open: OpenCell): void {
    this.queue.push(open)
    if (open.bound >= this.target) this.reachingTarget++
  }

  dropTop(): void {
    if ((this.queue.pop()?.bound ?? -Infinity) >= this.target) this.reachingTarget--
  }

  /** Giving up proves nothing false: it only leaves a resample undecided sooner. */
  isUnlikelyToClose(spent: number, most: number): boolean {
    const { reviewed, top } = this
    if (spent + 2 * this.reachingTarget > most) return true
    if (!top || spent < FIRST_REVIEW * 2 ** reviewed.length) return false
    if (reviewed.push(top.bound) < 3) return false
    const fallPerDoubling = (reviewed[reviewed.length - 3] - top.bound) / 2
    return top.bound - OPTIMISM * fallPerDoubling * Math.log2(most / spent) > this.target
  }
}
