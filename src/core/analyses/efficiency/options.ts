import * as z from 'zod'
import { settings } from '../../schema'
import { challengeShape } from '../challenge/options'
import { gaugeShape } from '../common/gauge'

export const efficiencySchema = settings({ kind: z.literal('efficiency'), ...gaugeShape, ...challengeShape })
export type EfficiencyOptions = z.output<typeof efficiencySchema>
