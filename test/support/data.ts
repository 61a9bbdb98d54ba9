import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64'
import { toSource } from '../../src/core/data/source'
import { readFile } from '../../src/core/import/readFile'
import { randomStream } from '../../src/core/resampling/random'

export function normals(seed, count, mean = 0, deviation = 1) {
  const random = randomStream(seed, 987_654)
  const uniform = () => uniformFloat64(random)
  return Array.from(
    { length: count },
    () => mean + deviation * Math.sqrt(-2 * Math.log1p(-uniform())) * Math.cos(2 * Math.PI * uniform()),
  )
}

export const month = (index) => new Date(Date.UTC(2000, index)).toISOString().slice(0, 7)

/** A monthly table from January 2000, or from `firstMonth` months later. */
export function csvOf(columns, firstMonth = 0) {
  const values = Object.values(columns)
  const rows = values[0].map((_, row) =>
    [month(firstMonth + row), ...values.map((column) => column[row])].join(','),
  )
  return [['Date', ...Object.keys(columns)].join(','), ...rows, ''].join('\n')
}

export function read(content, settings = {}) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content
  return readFile({ name: 'data.csv', bytes, ...settings })
}

export async function tableOf(content, settings = {}) {
  const { tables, defaultTable } = await read(content, settings)
  return tables[defaultTable]
}

export const sourceOf = async (content, entry = {}) =>
  toSource({ file: 'data.csv', ...entry }, await read(content, entry), 'hash')
