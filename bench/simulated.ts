import { range } from '@core/numeric'
import { randomStream, standardNormal } from '@core/resampling/random'

/** Undated returns in percent that share one factor, as a CSV file with the headings S1, S2 and so on. */
export function simulatedCsv(series: number, rows: number): Uint8Array {
  const random = randomStream(1, 0)
  const lines = range(rows).map(() => {
    const factor = 4 * standardNormal(random)
    const returnOf = (index: number): number => 0.6 + (1 + index / 200) * factor + 2 * standardNormal(random)
    return range(series).map((index) => returnOf(index).toFixed(4))
  })
  const headings = range(series).map((index) => `S${index + 1}`)
  return Buffer.from([headings, ...lines].map((cells) => `${cells.join()}\n`).join(''))
}
