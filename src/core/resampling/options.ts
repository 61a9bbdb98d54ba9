import * as z from 'zod'
import { choicesFrom, option, wordsOf } from '../options/option'
import { settings } from '../schema'
import { DEFAULTS, LARGEST, METHOD_WORDS, METHODS, RULE_WORDS, RULES } from './methods'

const size = z.int().min(2)

export const resamplingShape = {
  method: option(z.enum(METHODS).default(DEFAULTS.method), {
    label: 'Resampling',
    headings: ['Resampling', 'Method'],
    help: 'How the rows are resampled to find the p-value.',
    choices: choicesFrom(METHODS, (method) => ({
      label: METHOD_WORDS[method].label,
      hint: METHOD_WORDS[method].help,
    })),
    topic: 'methods#resampling',
  }),
  draws: option(z.int().min(1).max(LARGEST.draws).optional(), {
    label: 'Draws',
    help: 'The number of bootstrap samples. More give a steadier p-value.',
    hint: 'More give a steadier p.',
    default: DEFAULTS.draws,
  }),
  blockSize: option(z.int().min(1).optional(), {
    label: 'Block size',
    help: 'The number of neighbouring rows that a bootstrap keeps together, up to half of all rows.',
    hint: 'Rows kept together.',
    defaultInWords: 'chosen from the data, and 1 for the Gaussian bootstrap',
    placeholder: 'Automatic',
  }),
  recentre: option(z.boolean().optional(), {
    label: 'Recentre the draws',
    headings: ['Recentre'],
    help: 'Recentring is needed for a valid test. Turn it off only to reproduce published figures.',
    default: DEFAULTS.recentre,
  }),
  cautious: option(z.boolean().optional(), {
    label: 'Be cautious',
    headings: ['Cautious'],
    help: 'Allows for lasting volatility and few blocks. Turn it off for the stationary bootstrap as published.',
    defaultInWords: 'on, unless a block size is set or recentring is off',
    topic: 'methods#the-cautious-default',
  }),
  sizes: option(
    z
      .union(
        [
          z.array(size).min(1).max(200),
          settings({ from: size, to: size, count: z.int().min(1).max(200).optional() }),
        ],
        'must be a list of sizes, or an object with "from", "to" and "count".',
      )
      .optional(),
    {
      label: 'Subsample sizes',
      headings: ['Subsample sizes', 'Sizes'],
      help: 'For subsampling: a list of the numbers of rows in a subsample. A study may instead give an object with from, to and count.',
      hint: 'By default 20 sizes, from a tenth to half of the rows.',
      defaultInWords: '20 sizes, from a tenth to half of the rows',
      placeholder: 'Automatic, or 60, 90, 120',
    },
  ),
  rule: option(z.enum(RULES).optional(), {
    label: 'Rule across sizes',
    headings: ['Rule'],
    help: 'How the critical values of several subsample sizes are combined into one.',
    hint: '',
    default: DEFAULTS.rule,
    choices: choicesFrom(RULES, (rule) => ({ label: RULE_WORDS[rule], inCell: [rule] })),
  }),
}
const RESAMPLING_WORDS = { label: 'Resampling', help: 'The bootstrap or subsampling, and its settings.' }
const resamplingSchema = settings(resamplingShape)
export type ResamplingOptions = z.output<typeof resamplingSchema>

/** For an analysis that offers several tests, each with its own default method. */
export const resamplingByTest = option(
  settings({
    ...resamplingShape,
    method: option(z.enum(METHODS).optional(), {
      ...wordsOf(resamplingShape.method),
      defaultInWords:
        'the stationary bootstrap, or subsampling for a test that needs it, such as Linton, Post and Whang’s',
    }),
  }).prefault({}),
  RESAMPLING_WORDS,
)

/** The keys that every test has. */
export const testShape = {
  alpha: option(z.number().gt(0).max(0.5).default(DEFAULTS.alpha), {
    label: 'Level',
    help: 'The significance level: the risk of rejecting a claim that is true.',
    hint: 'Risk of false alarm.',
    holds: 'fraction',
  }),
  seed: option(z.int().min(0).max(LARGEST.seed).default(DEFAULTS.seed), {
    label: 'Seed',
    help: 'Fixes the random draws.',
  }),
  resampling: option(resamplingSchema.prefault({}), RESAMPLING_WORDS),
}
