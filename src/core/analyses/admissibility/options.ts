import * as z from 'zod'
import { option, wordsOf } from '../../options/option'
import { resamplingByTest } from '../../resampling/options'
import { settings } from '../../schema'
import { benchmarkTestShape } from '../benchmarkTest/options'
import { criterionShape, INVESTOR_CHOICES } from '../common/options'

const [, RISK_AVERSE, PRUDENT] = INVESTOR_CHOICES

export const admissibilitySchema = settings({
  kind: z.literal('admissibility'),
  criterion: option(
    z.literal([2, 3], 'must be 2 or 3, since these tests are for risk-averse investors.').default(2),
    {
      label: 'Investor',
      headings: wordsOf(criterionShape.criterion).headings,
      help: 'The class in which one investor is sought, as an order of dominance.',
      choices: [
        { ...RISK_AVERSE, value: 2, label: 'One who is risk-averse' },
        { ...PRUDENT, value: 3, label: 'One who is also prudent' },
      ],
    },
  ),
  test: option(z.enum(['marginalUtility', 'lintonPostWhang']).default('marginalUtility'), {
    label: 'Test',
    help: 'Which of the two tests for at least one investor to run.',
    choices: [
      {
        value: 'marginalUtility',
        label: 'Marginal utility',
        hint: 'Looks for an investor whom no move would help.',
      },
      {
        value: 'lintonPostWhang',
        label: 'Linton, Post and Whang',
        hint: 'As published. It is slow and rejects too often.',
        inCell: ['Linton-Post-Whang'],
      },
    ],
    topic: 'efficiency#best-for-at-least-one',
  }),
  ...benchmarkTestShape,
  resampling: resamplingByTest,
})
export type AdmissibilityOptions = z.output<typeof admissibilitySchema>
