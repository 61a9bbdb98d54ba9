import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join, normalize } from 'node:path'
import { expect, test } from 'vitest'
import { MANUAL_PAGES } from '@core/manual'
import { manualSections, renderMarkdown, sectionsOf } from '../../scripts/helpPages'
import { searchOf } from '../../src/renderer/help/search'

const PAGES = readdirSync('docs').filter((name) => name.endsWith('.md'))
const textOf = (path) => readFileSync(path, 'utf8')
const HEADINGS = new Map(
  ['README.md', ...PAGES.map((name) => join('docs', name))].map((path) => [
    path,
    renderMarkdown(textOf(path)).headings,
  ]),
)

function leadsSomewhere(from, link) {
  const [file, section] = link.split('#')
  const path = file ? join(dirname(from), file) : normalize(from)
  return existsSync(path) && (!section || HEADINGS.get(path).some(({ id }) => id === section))
}

test('every link of the README and the docs leads somewhere', () => {
  const links = ['README.md', ...PAGES.map((name) => `docs/${name}`)].flatMap((path) =>
    [...textOf(path).matchAll(/\]\(([^)\s]+)\)/g)].map(([, link]) => [path, link]),
  )
  expect(links.length).toBeGreaterThan(50)
  expect(links.filter(([path, link]) => !leadsSomewhere(path, link))).toEqual([])
})

test('every question’s help leads to a section of the manual', () => {
  const topics = [...textOf('src/renderer/questions/questions.ts').matchAll(/topic: '(.+)'/g)]
  expect(topics).toHaveLength(9)
  const links = topics.map(([, topic]) => topic.replace(/#|$/, '.md$&'))
  expect(links.filter((link) => !leadsSomewhere('docs/results.md', link))).toEqual([])
})

test('the README lists every page, and Help has all that are for users', () => {
  expect(PAGES.filter((name) => !textOf('README.md').includes(`](docs/${name})`))).toEqual([])
  expect(PAGES.filter((name) => !MANUAL_PAGES.includes(name.replace('.md', '')))).toEqual(['architecture.md'])
})

test('a help page links only within the manual, and holds no markup of its source', () => {
  const { body } = renderMarkdown(
    '[a](data.md#units) [b](#here) [c](architecture.md) [d](https://example.test) `<e>` <script>f</script>',
  )
  expect(body).toBe(
    '<p><a href="data.html#units">a</a> <a href="#here">b</a> c d <code>&lt;e&gt;</code> f</p>\n',
  )
})

test('a page is cut at its headings into sections of plain text', () => {
  const { body } = renderMarkdown(
    '# S&P\n\nIt\'s **so**.\n\n## Bare\n\n### `<b>` too\n\n| A | B |\n| - | - |\n| 1 | "2" |',
  )
  expect(sectionsOf('data', body)).toEqual([
    { page: 'Preparing data', heading: 'S&P', address: 'data.html#sp', text: "It's so." },
    { page: 'Preparing data', heading: '<b> too', address: 'data.html#b-too', text: 'A · B · 1 · "2" ·' },
  ])
})

const search = searchOf(manualSections())

test.each([
  ['a heading', 'Compounding', 'data.html#compounding'],
  ['the start of a word', 'compoundi', 'data.html#compounding'],
  ['a typo', 'compuonding', 'data.html#compounding'],
  ['a typo in a short word', 'blok', 'glossary.html#block'],
  ['a question', 'What is a p-value?', 'glossary.html#p-value'],
  ['a function of Excel', 'KURT', 'results.html#skewness-and-kurtosis-in-excel'],
])('the search puts the right section first for %s', (_, query, address) => {
  expect(search(query)[0].section.address).toBe(address)
})

test('the search finds only sections that have every word', () => {
  expect(['compounding zeppelin', '', '(*['].flatMap(search)).toEqual([])
})

test('a word that the manual has is not taken for a typo', () => {
  const sections = ['date', 'rate'].map((text) => ({ page: 'A', heading: 'B', address: text, text }))
  expect(searchOf(sections)('date').map(({ section }) => section.address)).toEqual(['date'])
})

test('an excerpt is cut at whole words, where the words of the query stand together', () => {
  const text = `Stock ${'before '.repeat(60)}a stock Split, ${'after '.repeat(60)}end`
  const [{ excerpt }] = searchOf([{ page: 'A', heading: 'B', address: 'a.html#b', text }])('stock split')
  expect(excerpt.map((piece) => piece.text).join('')).toMatch(/^… (before )+a stock Split, (after\s)+…$/)
  expect(excerpt.filter(({ isMatch }) => isMatch).map((piece) => piece.text)).toEqual(['stock', 'Split'])
})
