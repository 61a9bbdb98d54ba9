import * as z from 'zod'
import { RISK_AVERSION } from '../../performance/riskAversion'

export const riskAversionShape = {
  /** Of the investor for whom certainty equivalents are given. 0 minds no risk. By default 3. */
  riskAversion: z.number().min(0).max(RISK_AVERSION.highest).optional(),
}
