import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { withDocComments } from '../../scripts/options/docComments'
import { KEY_TABLES } from '../../scripts/options/tables'

const PAGE = readFileSync('docs/studies.md', 'utf8')

function tableInPage(name) {
  const [, text] = PAGE.match(new RegExp(`<!-- ${name} -->\\n+((?:\\|.*\\n)+)`))
  const lines = text.trimEnd().split('\n')
  return lines
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    )
    .toSpliced(1, 1)
}

test.each(KEY_TABLES)(
  'the manual’s table $name is that of the declared options (npm run keys)',
  ({ name, columns, rows }) => {
    expect(tableInPage(name)).toEqual([columns, ...rows()])
  },
)

test('a key of a declared type gets its help and default, and a like-named key elsewhere none', () => {
  const documented = withDocComments(`
    export declare const schema: z.ZodObject<{
      kind: z.ZodLiteral<"dominance">
      resampling: z.ZodObject<{ draws: z.ZodOptional<z.ZodInt> }>
    }>
    export interface Plan { draws: number }`)
  expect(documented).toMatch(/\/\*\* The number of bootstrap samples.* By default `1000`\. \*\/\s+draws: z\./)
  expect(documented).toContain('Plan { draws: number }')
})
