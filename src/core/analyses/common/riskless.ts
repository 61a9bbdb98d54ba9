// What results share when the mix that was found is little more than cash.
import type { Block } from '../../document/model'
import type { RisklessHolding } from '../../portfolio/minimumRisk/riskless'
import { listOf, quote } from '../../text'

/** Nearly all the weight is in these nearly riskless assets. `isForced` if the limits require that. */
export interface Riskless {
  assets: string[]
  isForced: boolean
}

export const byName = (
  holding: RisklessHolding | undefined,
  names: readonly string[],
): Riskless | undefined =>
  holding && { assets: holding.held.map((asset) => names[asset]), isForced: holding.isForced }

export const FORCED_BY_LIMITS = 'The limits on the weights require that.'

export const risklessSentence = (subject: string, { assets }: Riskless): string =>
  `${subject} is nearly all ${listOf(assets.map(quote), 3)}, which ${assets.length > 1 ? 'carry' : 'carries'} almost no risk.`

/** Offered only if there would still be something to mix. */
export function leaveOutOffer({ riskless, assets }: { riskless?: Riskless; assets: string[] }): Block[] {
  if (!riskless || riskless.isForced || assets.length - riskless.assets.length < 2) return []
  const label = `Leave out ${listOf(riskless.assets, 3)}`
  return [{ type: 'offer', label, offer: { kind: 'leaveOut', assets: riskless.assets } }]
}
