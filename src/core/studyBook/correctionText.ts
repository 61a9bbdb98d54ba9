import type { Correction } from '../data/corrections/schema'
import { numberIn, partsIn, refuse, type Filled } from './cells'

export const CORRECTIONS_HELP =
  'With semicolons between them: Fund: split 2 on 2023-03-01; Fund: missing 2015-01 to 2015-12; Fund: positive only; Close: replace by Adj Close; Fund: confirm 2020-03-16; leave out 2024-12-03; start at 1995-01-31'

const FORMS: [RegExp, (parts: string[]) => Correction][] = [
  [
    /^(.+?) ?: ?split (\S+) on (.+)$/i,
    ([column, ratio, date]) => ({ action: 'split', column, date, ratio: numberIn(ratio) }),
  ],
  [/^(.+?) ?: ?missing (.+) to (.+)$/i, ([column, from, to]) => ({ action: 'missing', column, from, to })],
  [/^(.+?) ?: ?positive only$/i, ([column]) => ({ action: 'positiveOnly', column })],
  [/^(.+?) ?: ?replace by (.+)$/i, ([column, by]) => ({ action: 'replace', column, by })],
  [/^start at (.+)$/i, ([date]) => ({ action: 'startAt', date })],
  [/^(?:(.+?) ?: ?)?confirm (.+)$/i, ([column, date]) => ({ action: 'confirm', column, date })],
  [/^leave out (.+)$/i, ([date]) => ({ action: 'leaveOut', date })],
]

export const correctionsIn = (cell: Filled): Correction[] =>
  partsIn(cell, ';').map((text) => {
    for (const [form, read] of FORMS) {
      const parts = form.exec(text)
      if (parts) return read(parts.slice(1))
    }
    return refuse(
      text,
      'a correction. Write it like Fund: split 2 on 2023-03-01. The sheet Help has the other forms',
    )
  })
