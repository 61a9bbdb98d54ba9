// Holds the tables of "From paper to code" in docs/methods.md to the source.
import { existsSync, readFileSync } from 'node:fs'
import { lexer } from 'marked'
import { expect, test } from 'vitest'
import { METHODS } from '@core/resampling/methods'

const [, SECTION] = readFileSync('docs/methods.md', 'utf8').split('\n## From paper to code\n')

const ROWS = lexer(SECTION)
  .filter(({ type }) => type === 'table')
  .flatMap(({ rows }) => rows.map((cells) => cells.map(({ text }) => text)))
  .map(([statistic, , code, tested]) => {
    const [, name, file] = code.match(/^`(\w+)` in `(.+)`$/) ?? []
    return { statistic, name, source: `src/core/${file}`, tested: `test/core/${tested.replaceAll('`', '')}` }
  })

const declares = (source, name) =>
  new RegExp(`^(export )?(async )?(function\\*?|class|const) ${name}\\b`, 'm').test(
    readFileSync(source, 'utf8'),
  )

test('every resampling method has a row', () => {
  const statistics = ROWS.map(({ statistic }) => statistic)
  expect(METHODS.filter((method) => !statistics.includes(`\`${method}\``))).toEqual([])
})

test.each(ROWS)('the row $statistic names code and a test that exist', ({ name, source, tested }) => {
  expect(name, 'the code is written as `name` in `file`').toBeDefined()
  expect([source, tested].filter((path) => !existsSync(path))).toEqual([])
  expect(declares(source, name), `${source} declares ${name}`).toBe(true)
})
