import { addedFunds, garchAddedFunds } from './candidates'
import type { DesignName } from './catalogue'
import { rareCrash, twoFunds } from './funds'
import { MARKET_DESIGNS } from './markets'
import { PAIR_DESIGNS } from './pairs'
import type { Design } from './scenario'
import { autoregressiveTwins, fatTwins, garchTwins, studentT, twins } from './twins'

export const DESIGN_OF: Record<DesignName, Design> = {
  twins,
  garchTwins,
  fatTwins,
  autoregressiveTwins,
  twoFunds,
  rareCrash,
  studentT,
  addedFunds,
  garchAddedFunds,
  ...PAIR_DESIGNS,
  ...MARKET_DESIGNS,
}
