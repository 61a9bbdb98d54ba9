import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { MANUAL_PAGES } from '@core/manual'
import { renderMarkdown } from '../../scripts/helpPages'

const PAGES = readdirSync('docs').filter((name) => name.endsWith('.md'))
const textOf = (path) => readFileSync(path, 'utf8')

function leadsSomewhere(from, link) {
  const [file, section] = link.split('#')
  const path = file ? join(dirname(from), file) : from
  return (
    existsSync(path) && (!section || renderMarkdown(textOf(path)).headings.some(({ id }) => id === section))
  )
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
  expect(topics).toHaveLength(7)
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
