import TinyQueue from 'tinyqueue'
import type { SimplexCell } from './cells'

export interface OpenCell {
  cell: SimplexCell
  bound: number
  /** The count of cells evaluated before this one, which breaks ties between equal bounds. */
  serial: number
  /** Splits since the bound last fell. */
  stalled: number
}

/** Progress is first reviewed after this many cells, and again each time the count doubles. */
const FIRST_REVIEW = 64
/** The forecast assumes that the highest bound will fall this many times as fast as it has lately. */
const OPTIMISM = 1.25

/**
 * The highest bound comes first. Ties go to the newest cell, which dives toward a portfolio that attains the bound.
 * Among infinite bounds, which were cut short, they go to the oldest cell, which is the largest.
 */
const bestFirst = (one: OpenCell, other: OpenCell): number =>
  other.bound - one.bound || (other.serial - one.serial) * (one.bound === Infinity ? -1 : 1)

/** The branch and bound's priority queue of cells that are still to be split. */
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

  /**
   * Forecasts that `most` cells will not bring every bound below the target. A wrong forecast leaves a resample
   * undecided, but never makes a bound invalid.
   */
  isUnlikelyToClose(spent: number, most: number): boolean {
    const { reviewed, top } = this
    if (spent + 2 * this.reachingTarget > most) return true
    if (!top || spent < FIRST_REVIEW * 2 ** reviewed.length) return false
    if (reviewed.push(top.bound) < 3) return false
    const fallPerDoubling = (reviewed[reviewed.length - 3] - top.bound) / 2
    return top.bound - OPTIMISM * fallPerDoubling * Math.log2(most / spent) > this.target
  }
}
