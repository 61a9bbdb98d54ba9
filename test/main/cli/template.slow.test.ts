import { readFileSync } from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { dominance } from '../../support/cli'
import { converted, hasReaders, NO_READERS } from '../../support/readers'
import { scratchFolder } from '../../support/scratch'

const scratch = scratchFolder()
afterAll(scratch.remove)

describe.skipIf(!hasReaders)(`in outside readers${hasReaders ? '' : `. ${NO_READERS}`}`, () => {
  test('the template, saved again by another spreadsheet, gives the results of the same study in JSON', () => {
    expect(dominance('template', scratch.path('book.xlsx')).status).toBe(0)
    const book = converted(scratch.path('book.xlsx'), 'xlsx')
    const before = readFileSync(book)
    const fromBook = JSON.parse(dominance('run', book, '--json').stdout).results
    const [, example] = JSON.parse(dominance('run', 'resources/example/study.json', '--json').stdout).results
    expect(fromBook.map(({ kind }) => kind)).toEqual([
      'dominance',
      'dominance',
      'efficiency',
      'admissibility',
      'portfolio',
      'dominance',
      'describe',
      'portfolio',
      'spanning',
    ])
    expect(fromBook[0].pairs).toEqual(example.pairs)
    expect(fromBook[5]).toMatchObject({ seed: 7, resampling: { draws: 2000 }, mixes: [{ name: 'Cautious' }] })
    for (const words of [
      ['run', book, '--out', book],
      ['template', book],
    ])
      expect(dominance(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining('overwr') })
    expect(readFileSync(book)).toEqual(before)
  })
})
