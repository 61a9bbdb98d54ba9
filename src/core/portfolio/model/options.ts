import * as z from 'zod'
import { choicesFrom, option } from '../../options/option'
import { byName, settings } from '../../schema'
import { EFFORTS } from './effort'

const weight = z.number().min(-100).max(100).optional()

export const boundsSchema = settings({
  min: option(weight, {
    label: 'Each at least',
    headings: ['Least weight', 'Min weight'],
    help: 'The least weight of each asset. Below 0 allows short positions.',
    hint: 'Below 0 allows shorts.',
    holds: 'fraction',
    default: 0,
  }),
  max: option(weight, {
    label: 'Each at most',
    headings: ['Most weight', 'Max weight'],
    help: 'The largest weight of each asset.',
    hint: '',
    holds: 'fraction',
    placeholder: 'No limit',
  }),
  assets: option(byName(settings({ min: weight, max: weight })).optional(), {
    label: 'Give one asset its own limits',
    headings: null,
    help: 'By asset name, a min and a max that replace those for each asset.',
  }),
})

export const constraintSchema = settings({
  name: option(z.string().min(1).optional(), {
    label: 'Name of the limit',
    help: 'What messages and reports call it.',
  }),
  weights: option(byName(z.number()), {
    label: 'Count some more than others',
    help: 'By asset name, the factor by which its weight is multiplied in the sum.',
  }),
  min: option(z.number().optional(), {
    label: 'At least',
    help: 'The least that the sum may be.',
    hint: '',
    holds: 'fraction',
    placeholder: 'No limit',
  }),
  max: option(z.number().optional(), {
    label: 'At most',
    help: 'The most that the sum may be.',
    hint: '',
    holds: 'fraction',
    placeholder: 'No limit',
  }),
})

/** The keys that say which mixes are allowed. Weights are fractions, and always add up to 1. */
export const feasibleShape = {
  bounds: option(boundsSchema.optional(), {
    label: 'Limits on the weights',
    help: 'Limits on the weight of single assets.',
    topic: 'portfolios#limits',
  }),
  constraints: option(z.array(constraintSchema).optional(), {
    label: 'Limit some assets together',
    headings: ['Limits'],
    help: 'A list of limits, each on the sum of some assets’ weights.',
  }),
  groups: option(z.array(z.array(z.string())).optional(), {
    label: 'Groups',
    help: 'Lists of asset names. A mix holds assets of one group only.',
    hint: 'A mix holds assets of one group only.',
  }),
}
export type FeasibleOptions = z.output<z.ZodObject<typeof feasibleShape>>

export const effortOption = option(z.enum(EFFORTS).default('standard'), {
  label: 'Effort',
  help: 'How much work a search over mixes may do. More may find a better mix or prove the result, and takes longer.',
  hint: 'More may settle the result, and takes longer.',
  choices: choicesFrom(EFFORTS, (effort) => ({ label: effort[0].toUpperCase() + effort.slice(1) })),
})
