import * as z from 'zod'
import { CRITERIA, CRITERION_WORDS, USUAL_REFERENCE_POINT } from '../../dominance/criteria'
import { choicesFrom, option } from '../../options/option'

/** The user's own words on an analysis. They change no result. */
export const labelShape = {
  title: option(z.string().optional(), {
    label: 'Title',
    help: 'Your own name for the analysis, in the report and the result.',
    hint: 'Leave it empty for the question itself.',
  }),
  note: option(z.string().optional(), {
    label: 'Your note',
    headings: ['Note', 'Notes', 'Comment'],
    help: 'Your own words, which follow the verdict in every report.',
    hint: 'It follows the verdict in every report.',
  }),
  inReport: option(z.boolean().optional(), {
    label: 'In the report',
    help: 'Whether reports include the analysis. It is run either way.',
    default: true,
  }),
}

export const INVESTOR_CHOICES = choicesFrom(CRITERIA, (criterion) => {
  const { label, help, technical } = CRITERION_WORDS[criterion]
  return { label, hint: `${help} (${technical}).`, inCell: [label, technical] }
})

const end = z.number().nullable()

/** The keys that say for whom, and on which returns, dominance is judged. */
export const criterionShape = {
  criterion: option(z.literal(CRITERIA).default(2), {
    label: 'Investors',
    headings: ['Investors', 'Order'],
    help: 'The class of investors, as an order of dominance (1 to 6) or as prospect or Markowitz dominance.',
    choices: INVESTOR_CHOICES,
    topic: 'results#investors',
  }),
  referencePoint: option(z.number().optional(), {
    label: 'Reference point',
    help: 'For prospect and Markowitz dominance: the return at which losses end and gains begin.',
    hint: 'Where losses end and gains begin.',
    holds: 'percent',
    default: USUAL_REFERENCE_POINT,
  }),
  range: option(
    z
      .tuple(
        [
          option(end, {
            label: 'Returns from',
            headings: ['Lowest return'],
            help: 'Judges dominance only on returns from here up.',
            hint: '',
            holds: 'percent',
            placeholder: 'Lowest',
          }),
          option(end, {
            label: 'Returns up to',
            headings: ['Highest return'],
            help: 'Judges dominance only on returns up to here.',
            hint: '',
            holds: 'percent',
            placeholder: 'Highest',
          }),
        ],
        'must be the lowest and the highest return, such as [-5, 0].',
      )
      .optional(),
    {
      label: 'Range of returns',
      help: 'The lowest and the highest return on which dominance is judged, as in [-5, 0]. A null leaves that end open.',
      holds: 'percent',
      defaultInWords: 'all returns',
    },
  ),
}
export type CriterionOptions = z.output<z.ZodObject<typeof criterionShape>>
