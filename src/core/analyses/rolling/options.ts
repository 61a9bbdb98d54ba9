import * as z from 'zod'
import { FEWEST_ROWS } from '../../data/missing'
import { option } from '../../options/option'
import { settings } from '../../schema'

export const rollingSchema = settings({
  window: option(z.int().min(FEWEST_ROWS), {
    label: 'Window',
    headings: ['Window', 'Rolling window'],
    help: 'Repeats the test on windows of this many consecutive rows.',
    hint: 'Rows in each.',
  }),
  step: option(z.int().min(1).default(1), {
    label: 'Step',
    help: 'The number of rows from the start of one window to the start of the next.',
    hint: 'Rows to the next.',
  }),
})
export type RollingOptions = z.output<typeof rollingSchema>

export const rollingShape = {
  rolling: option(rollingSchema.optional(), {
    label: 'Repeat over time',
    help: 'Shows if the verdict holds in rolling windows.',
    topic: 'results#over-time',
  }),
}
