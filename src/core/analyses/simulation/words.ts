import { formatNumber } from '../../document/format'
import type { Truth } from '../../models/designs/scenario'
import { extent } from '../../numeric'

export const TRUTH_WORDS: Record<Truth, string> = {
  true: 'True',
  nearly: 'Nearly true',
  false: 'False',
  unknown: 'Not known',
}

export const percent = (share: number): string => formatNumber(share, 'share')

export const rangeOf = (rates: readonly { rate: number }[]): string =>
  `${[...new Set(extent(rates.map(({ rate }) => rate)).map(percent))].join(' to ')} of samples`
