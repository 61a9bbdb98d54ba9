import { formatCount } from '@core/text'
import type { Projection, Timing } from './timing'

const UNITS: [name: string, seconds: number, from: number][] = [
  ['days', 86_400, 172_800],
  ['h', 3600, 7200],
  ['min', 60, 120],
  ['s', 1, 0.1],
  ['ms', 1e-3, 0],
]

export const rounded = (value: number): string =>
  value >= 100 ? formatCount(Number(value.toPrecision(3))) : value.toPrecision(2)

export function duration(seconds: number): string {
  const [name, size] = UNITS.find(([, , from]) => seconds >= from) ?? UNITS[0]
  return `${rounded(seconds / size)} ${name}`
}

export function baselineCells(seconds: number, baseline: Projection): [time: string, speedUp: string] {
  const { done, total, isFloor } = baseline
  const floor = isFloor ? 'over ' : ''
  const basis = done < total ? `, from ${formatCount(done)} of ${formatCount(total)}` : ''
  return [`${floor}${duration(baseline.seconds)}${basis}`, `${floor}${rounded(baseline.seconds / seconds)}×`]
}

export const timingCells = ({ seconds, oneThreadSeconds }: Timing): [time: string, oneThread: string] => [
  duration(seconds),
  oneThreadSeconds === undefined ? '–' : duration(oneThreadSeconds),
]
