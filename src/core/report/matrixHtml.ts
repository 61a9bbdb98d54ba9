import { describeCell, isCompact, isDense, textOfCell, toneOfCell } from '../document/matrix'
import type { MatrixBlock } from '../document/model'
import { html, type Html } from './markup'

export function matrixHtml(matrix: MatrixBlock): Html {
  const { title, labels, legend, note } = matrix
  const cellHtml = (row: number, column: number): Html => {
    const [tone, words, text] = [toneOfCell, describeCell, textOfCell].map((of) => of(matrix, row, column))
    return html`<td class="${tone}" title="${words}">${text}</td>`
  }
  const head = labels.map((label) => html`<th scope="col"><span>${label}</span></th>`)
  const body = labels.map(
    (label, row) =>
      html`<tr>
        <th scope="row"><span>${label}</span></th>
        ${labels.map((_, column) => cellHtml(row, column))}
      </tr>`,
  )
  const keys = legend.map(
    ({ tone, symbol, text }) => html`<li><span class="${tone}">${symbol}</span> ${text}</li>`,
  )
  return html`<div class="table">
      <table class="matrix ${isCompact(matrix) ? 'compact' : ''} ${isDense(matrix) ? 'dense' : ''}">
        <caption>
          ${title}
        </caption>
        <thead>
          <tr>
            <td class="corner"></td>
            ${head}
          </tr>
        </thead>
        <tbody>
          ${body}
        </tbody>
      </table>
    </div>
    <ul class="legend">
      ${keys}
    </ul>
    <p class="table-note">${note}</p>`
}
