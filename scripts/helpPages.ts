// Turns the manual in docs/ into plain pages beside the app's own, so that Help needs no network and runs no script.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Marked, Renderer } from 'marked'
import { getHeadingList, gfmHeadingId } from 'marked-gfm-heading-id'
import type { Plugin } from 'vite'
import { HELP_FOLDER, MANUAL, MANUAL_PAGES, type ManualPage } from '../src/core/manual'

const STYLES = ['colours.css', 'help.css'].map((name) => join('src/renderer/styles', name))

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
      table(token) {
        const table = Renderer.prototype.table.call(this, token) as string
        return `<div class="table" tabindex="0" role="group" aria-label="Table ${++tables}">${table}</div>`
      },
    },
  })
  const body = marked.parse(markdown, { async: false })
  return { body, headings: getHeadingList(), pictures }
}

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
</head>
<body>
<nav aria-label="Manual"><ul>${items.join('')}</ul></nav>
<main>${body}</main>
</body>
</html>
`
}

export const helpPages = (): Plugin => ({
  name: 'help-pages',
  generateBundle() {
    const files = new Map<string, string | Uint8Array>([
      ['help.css', STYLES.map((path) => readFileSync(path, 'utf8')).join('\n')],
      ['icon.svg', readFileSync('resources/icon.svg')],
    ])
    for (const page of MANUAL_PAGES) {
      const rendered = renderMarkdown(readFileSync(`docs/${page}.md`, 'utf8'))
      files.set(`${page}.html`, pageOf(page, rendered))
      for (const picture of rendered.pictures) files.set(picture, readFileSync(join('docs', picture)))
    }
    for (const [name, source] of files) this.emitFile({ type: 'asset', fileName: HELP_FOLDER + name, source })
  },
})
