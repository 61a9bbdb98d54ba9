// Turns the manual in docs/ into plain pages beside the app's own, so that Help needs no network.
// Their one script is the search, which is bundled with the text of every section.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Marked, Renderer } from 'marked'
import { getHeadingList, gfmHeadingId } from 'marked-gfm-heading-id'
import type { Plugin } from 'vite'
import { HELP_FOLDER, MANUAL, MANUAL_PAGES, type HelpSection, type ManualPage } from '../src/core/manual'

const STYLES = ['colours.css', 'help.css'].map((name) => join('src/renderer/styles', name))
const SEARCH = {
  source: 'src/renderer/help/searchBox.ts',
  bundle: 'search.js',
  sections: 'virtual:help-sections',
}

/** All that marked escapes. */
const ESCAPED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }

/** The page's main part, its sections, and the pictures that it shows. */
export function renderMarkdown(markdown: string) {
  const pictures: string[] = []
  let tables = 0
  const marked = new Marked(gfmHeadingId(), {
    walkTokens: (token) => void (token.type === 'image' && pictures.push(token.href as string)),
    renderer: {
      // The only markup in the manual is the comments that mark its measured tables.
      html: () => '',
      link({ href, tokens }) {
        const [path, section = ''] = href.split(/(?=#)/)
        const page = MANUAL_PAGES.find((name) => path === `${name}.md`)
        const address = href.startsWith('#') ? href : page && `${page}.html${section}`
        const text = this.parser.parseInline(tokens)
        return address ? `<a href="${address}">${text}</a>` : text
      },
      // A long path may break after a slash, so that its table fits the window.
      codespan(token) {
        const code = Renderer.prototype.codespan.call(this, token) as string
        return code.replace(/(?<=\w)\//g, '/<wbr>')
      },
      table(token) {
        const table = Renderer.prototype.table.call(this, token) as string
        return `<div class="table" tabindex="0" role="group" aria-label="Table ${++tables}">${table}</div>`
      },
    },
  })
  const body = marked.parse(markdown, { async: false })
  return { body, headings: getHeadingList(), pictures }
}

const renderPage = (page: ManualPage) => renderMarkdown(readFileSync(`docs/${page}.md`, 'utf8'))

const plainText = (html: string): string =>
  html
    .replace(/<\/t[dh]>/g, ' · ')
    .replace(/<[^>]*>/g, '')
    .replace(/&(amp|lt|gt|quot|#39);/g, (_, name: string) => ESCAPED[name])
    .replace(/\s+/g, ' ')
    .trim()

/** A heading that has only further headings under it is no section. */
export function sectionsOf(page: ManualPage, body: string): HelpSection[] {
  return [...body.matchAll(/<h\d id="([^"]*)">(.*?)<\/h\d>(.*?)(?=<h\d |$)/gs)]
    .map(([, id, heading, text]) => ({
      page: MANUAL[page],
      heading: plainText(heading),
      address: `${page}.html#${id}`,
      text: plainText(text),
    }))
    .filter(({ text }) => text !== '')
}

export const manualSections = (): HelpSection[] =>
  MANUAL_PAGES.flatMap((page) => sectionsOf(page, renderPage(page).body))

function pageOf(page: ManualPage, { body, headings }: ReturnType<typeof renderMarkdown>): string {
  const sections = headings
    .filter(({ level }) => level === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${text}</a></li>`)
  const items = MANUAL_PAGES.map((other) =>
    other === page
      ? `<li><a href="${page}.html" aria-current="page">${MANUAL[page]}</a><ul>${sections.join('')}</ul></li>`
      : `<li><a href="${other}.html">${MANUAL[other]}</a></li>`,
  )
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${MANUAL[page]} – Dominance Workbench Help</title>
<link rel="icon" href="icon.svg">
<link rel="stylesheet" href="help.css">
<script type="module" src="${SEARCH.bundle}"></script>
</head>
<body>
<div id="help-search" role="search">
<label for="help-query">Search Help</label>
<input id="help-query" type="search" autocomplete="off" spellcheck="false" maxlength="200" placeholder="Press / and type a word or two">
<div id="help-found" hidden><p id="help-status" role="status"></p><ol id="help-hits" aria-label="Search results"></ol></div>
</div>
<nav aria-label="Manual"><ul>${items.join('')}</ul></nav>
<main>${body}</main>
</body>
</html>
`
}

export const helpPages = (): Plugin => ({
  name: 'help-pages',
  buildStart() {
    if (this.environment.mode === 'build')
      this.emitFile({ type: 'chunk', id: SEARCH.source, fileName: HELP_FOLDER + SEARCH.bundle })
  },
  resolveId: (id) => (id === SEARCH.sections ? `\0${id}` : undefined),
  load: (id) =>
    id === `\0${SEARCH.sections}` ? `export default ${JSON.stringify(manualSections())}` : undefined,
  generateBundle() {
    const files = new Map<string, string | Uint8Array>([
      ['help.css', STYLES.map((path) => readFileSync(path, 'utf8')).join('\n')],
      ['icon.svg', readFileSync('resources/icon.svg')],
    ])
    for (const page of MANUAL_PAGES) {
      const rendered = renderPage(page)
      files.set(`${page}.html`, pageOf(page, rendered))
      for (const picture of rendered.pictures) files.set(picture, readFileSync(join('docs', picture)))
    }
    for (const [name, source] of files) this.emitFile({ type: 'asset', fileName: HELP_FOLDER + name, source })
  },
})
