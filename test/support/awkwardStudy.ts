// Data and analyses whose names and note every export must keep as typed.
import { createHash } from 'node:crypto'
import { AWKWARD_NAMES, csvOf, normals } from './data'

export const [FORMULA, MARKUP, ACCENTS] = AWKWARD_NAMES
export const NOTE = `${AWKWARD_NAMES.join(' ')} NS1: _x0041_ & \u0007end`
export const columns = Object.fromEntries(
  [...AWKWARD_NAMES, 'constructor'].map((name, index) => [name, normals(index, 120, 0.4 * index, 3)]),
)
columns[MARKUP][5] = ''
export const csv = csvOf(columns)
export const hash = createHash('sha256').update(csv).digest('hex')
export const CLAIM = `${FORMULA} dominates ${ACCENTS}`

export const analyses = [
  { kind: 'dominance', series: AWKWARD_NAMES, seed: 4242, note: NOTE },
  { kind: 'portfolio', assets: { source: 0 }, title: "=SUM(A1) [a]/b's: a title too long for a tab" },
]
