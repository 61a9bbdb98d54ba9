const SLAB_BYTES = 2 ** 16

/**
 * A bump allocator for small typed arrays, since allocating a buffer for each costs more than filling it. A buffer
 * lives as long as any of its arrays, so use it only for long-lived arrays that are not sent to another thread.
 */
export class Slab {
  private buffer = new ArrayBuffer(0)
  private used = 0

  copy<View extends { set(numbers: ArrayLike<number>): void }>(
    Kind: { new (buffer: ArrayBuffer, byteOffset: number, length: number): View; BYTES_PER_ELEMENT: number },
    numbers: ArrayLike<number>,
  ): View {
    const bytes = 8 * Math.ceil((numbers.length * Kind.BYTES_PER_ELEMENT) / 8)
    if (this.used + bytes > this.buffer.byteLength) {
      this.buffer = new ArrayBuffer(bytes > SLAB_BYTES / 8 ? bytes : SLAB_BYTES)
      this.used = 0
    }
    const view = new Kind(this.buffer, this.used, numbers.length)
    view.set(numbers)
    this.used += bytes
    return view
  }
}
