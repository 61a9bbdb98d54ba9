import * as z from 'zod'
import { option } from '../../options/option'
import { RISK_AVERSION } from '../../performance/riskAversion'

export const riskAversionShape = {
  riskAversion: option(z.number().min(0).max(RISK_AVERSION.highest).optional(), {
    label: 'Risk aversion',
    help: 'The relative risk aversion of the investor for whom worth is given: 0 minds no risk, 1 is bold and 10 is cautious.',
    hint: '1 is bold, and 10 is cautious.',
    default: RISK_AVERSION.typical,
    topic: 'results#the-figures',
  }),
}
