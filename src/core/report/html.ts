import documentStyle from '../document/document.css?raw'
import { formatCell } from '../document/format'
import { USER_NOTE_LEAD } from '../document/labels'
import { classOfColumn, sectionsOf } from '../document/model'
import type { Chart, Document, Section, TableBlock, VerdictBlock } from '../document/model'
import { countOf } from '../text'
import { base64Of } from './base64'
import { chartSvg } from './chartSvg'
import { html, trusted, type Html } from './markup'
import { matrixHtml } from './matrixHtml'
import type { Briefing, Logo, Report } from './model'
import pageStyle from './page.css?raw'

const CHART_SIZE = { width: 440, height: 300 }
const PAGE_WIDTH = 872
const MOST_OPEN_ROWS = 120

/** One file with its styles and charts inside. It runs no script and loads nothing. */
export function writeHtml({ title, subtitle, logo, summary, briefings, appendices, data }: Report): string {
  const entries = summary.map(
    (entry, index) =>
      html`<h2><a href="#part-${index + 1}">${entry.title}</a></h2>
        <p class="subtitle">${entry.subtitle}</p>
        ${sectionsOf(entry).map(sectionHtml)}`,
  )
  const parts = [...briefings, ...appendices, ...(data ? [data] : [])].map((part, index) =>
    partHtml(part, index + 1),
  )
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta
          http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"
        />
        <title>${title}</title>
        <style>
          ${trusted(pageStyle + documentStyle)}
        </style>
      </head>
      <body>
        <header>
          <div>
            <h1>${title}</h1>
            <p>${subtitle}</p>
          </div>
          ${logo ? [logoHtml(logo)] : []}
        </header>
        ${entries.length > 0 ? [html`<section class="document" aria-label="Summary">${entries}</section>`] : []}
        <main>${parts}</main>
      </body>
    </html> `.text
}

const logoHtml = ({ type, bytes, width }: Logo): Html =>
  html`<img alt="Logo" style="width: ${1.3 * width}pt" src="data:image/${type};base64,${base64Of(bytes)}" />`

function partHtml(part: Document & Partial<Briefing>, number: number): Html {
  const { title, subtitle, footnote } = part
  return html`<article class="document" id="part-${number}">
    <h2>${title}</h2>
    <p class="subtitle">${subtitle}</p>
    ${sectionsOf(part).map(sectionHtml)} ${footnote ? [html`<small>${footnote}</small>`] : []}
  </article>`
}

function sectionHtml({ heading, blocks }: Section): Html {
  const body = blocks.map(blockHtml)
  if (!heading) return html`${body}`
  const title = html`<h3>${heading.text}</h3>`
  return heading.isFolded
    ? html`<details class="fold">
        <summary>${title}</summary>
        ${body}
      </details>`
    : html`${title}${body}`
}

function blockHtml(block: Section['blocks'][number]): Html {
  switch (block.type) {
    case 'verdict':
      return verdictHtml(block)
    case 'paragraph':
      return html`<p>${block.text}</p>`
    case 'userNote':
      return html`<p class="user-note"><strong>${USER_NOTE_LEAD}</strong> ${block.text}</p>`
    case 'notes':
      return html`<ul class="notes">
        ${block.notes.map((note) => html`<li>${note}</li>`)}
      </ul>`
    case 'charts':
      return html`<div class="charts">${block.charts.map(chartHtml)}</div>`
    case 'table':
      return block.rows.length > MOST_OPEN_ROWS
        ? html`<details>
            <summary>${block.title}: ${countOf(block.rows.length, 'row')}</summary>
            ${tableHtml(block)}
          </details>`
        : tableHtml(block)
    case 'matrix':
      return matrixHtml(block)
    case 'offer':
      return html``
  }
}

function verdictHtml({ tone, sentence, detail }: VerdictBlock): Html {
  return html`<div class="verdict ${tone}">
    <p class="sentence">${sentence}</p>
    <p>${detail}</p>
  </div>`
}

function tableHtml(table: TableBlock): Html {
  const classes = table.columns.map((_, column) => classOfColumn(table, column))
  const head = table.columns.map(
    (label, column) => html`<th scope="col" class="${classes[column]}">${label}</th>`,
  )
  const body = table.rows.map(
    (row) =>
      html`<tr>
        ${row.map((cell, column) => html`<td class="${classes[column]}">${formatCell(cell)}</td>`)}
      </tr>`,
  )
  const note = table.note === undefined ? [] : [html`<p class="table-note">${table.note}</p>`]
  return html`<div class="table">
      <table>
        <caption>
          ${table.title}
        </caption>
        <thead>
          <tr>
            ${head}
          </tr>
        </thead>
        <tbody>
          ${body}
        </tbody>
      </table>
    </div>
    ${note}`
}

function chartHtml({ title, caption, option, height }: Chart): Html {
  const svg = chartSvg(option, height === undefined ? CHART_SIZE : { width: PAGE_WIDTH, height })
  return html`<figure class="${height === undefined ? '' : 'wide'}">
    <p class="chart-title">${title}</p>
    <div role="img" aria-label="${title}">${trusted(svg)}</div>
    <figcaption>${caption}</figcaption>
  </figure>`
}
