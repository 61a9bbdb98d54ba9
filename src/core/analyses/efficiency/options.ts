import * as z from 'zod'
import { settings } from '../../schema'
import { benchmarkTestShape } from '../benchmarkTest/options'
import { criterionShape } from '../common/options'

export const efficiencySchema = settings({
  kind: z.literal('efficiency'),
  ...criterionShape,
  ...benchmarkTestShape,
})
export type EfficiencyOptions = z.output<typeof efficiencySchema>
