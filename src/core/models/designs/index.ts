import type { DesignName } from './catalogue'
import { MARKET_DESIGNS } from './markets'
import { PAIR_DESIGNS } from './pairs'
import type { Design } from './scenario'
import { garchTwins, studentT, twins } from './twins'

export const DESIGN_OF: Record<DesignName, Design> = {
  twins,
  garchTwins,
  studentT,
  ...PAIR_DESIGNS,
  ...MARKET_DESIGNS,
}
