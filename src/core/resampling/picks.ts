import type { Mask } from './draws'

/** Notes the blocks of one resample as changes in the count of picks, so that a long block costs no more than a row. */
export class PickMarker {
  private readonly testedBefore: Int32Array
  private changes: Float64Array = new Float64Array()
  private stride = 1
  private lane = 0
  /** The picks of tested rows since `start`. */
  tested = 0

  constructor(mask: Mask) {
    this.testedBefore = new Int32Array(mask.length + 1)
    for (let row = 0; row < mask.length; row++)
      this.testedBefore[row + 1] = this.testedBefore[row] + mask[row]
  }

  /** Row t's change is at `t · stride + lane`, and must be 0 so far. */
  start(changes: Float64Array, stride = 1, lane = 0): void {
    this.changes = changes
    this.stride = stride
    this.lane = lane
    this.tested = 0
  }

  /** A block that runs past the last row wraps around. */
  take(start: number, length: number): void {
    const { changes, stride, lane, testedBefore } = this
    const rows = testedBefore.length - 1
    const end = Math.min(rows, start + length)
    changes[start * stride + lane]++
    if (end < rows) changes[end * stride + lane]--
    this.tested += testedBefore[end] - testedBefore[start]
    if (start + length > rows) this.take(0, start + length - rows)
  }
}
