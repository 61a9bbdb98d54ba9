// Estimates how long an analysis will take, and finds the setting that costs most by trying a lighter value of each.
import type { Source } from '../../data/source'
import { InputError } from '../../errors'
import { indexOfMax } from '../../numeric'
import { durationInWords, type Estimate } from '../../waiting'
import type { Size } from '../common/cost'
import { loadAnalysis, type AnalysisOptions } from '../registry'
import { lighterSettings } from './lighter'

/** A setting is named only if its lighter value saves at least this share of the time. */
const LEAST_SAVING = 0.3

interface Machine {
  threads: number
  remembers?: (key: string) => boolean
}

export async function estimateOf(
  options: AnalysisOptions,
  sources: readonly Source[],
  { threads, remembers }: Machine,
): Promise<Estimate> {
  const { cost } = await loadAnalysis(options.kind)
  const secondsOf = (tried: AnalysisOptions, size: Size): number => {
    const { serial, parallel } = cost.costOf(tried, size, remembers)
    return serial + parallel / threads
  }
  const size = cost.sizeOf(options, sources)
  const seconds = secondsOf(options, size)
  const lighter = lighterSettings(options, size)
  const times = lighter.map((one) => {
    try {
      return secondsOf({ ...options, ...one.options } as AnalysisOptions, { ...size, ...one.size })
    } catch (error) {
      // The lighter value does not fit the other settings, such as half the rows with a long window.
      if (error instanceof InputError) return Infinity
      throw error
    }
  })
  const best = indexOfMax(times.map((time) => -time))
  if (!(times[best] <= (1 - LEAST_SAVING) * seconds)) return { seconds }
  const { setting, change } = lighter[best]
  return {
    seconds,
    costliest: `What costs most is ${setting}: ${change}, it would take roughly ${durationInWords(times[best])}.`,
  }
}
