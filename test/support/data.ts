import { buildSample } from '../../src/core/data/sample'
import { toSource } from '../../src/core/data/source'
import { readFile } from '../../src/core/import/readFile'
import { randomStream, standardNormal } from '../../src/core/resampling/random'

export function normals(seed, count, mean = 0, deviation = 1) {
  const random = randomStream(seed, 987_654)
  return Array.from({ length: count }, () => mean + deviation * standardNormal(random))
}

/** B's rows follow A's, so the two share no date. */
export const apart = (a, b) => ({ A: [...a, ...b.map(() => '')], B: [...a.map(() => ''), ...b] })

/** The values with a loading on a factor. */
export const plus = (values, slope, factor) => values.map((value, row) => value + slope * factor[row])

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

/** ARMA(1,1)-GARCH(1,1) returns, after a run-in. */
export function garchReturns(
  seed,
  count,
  { omega = 0.1, alpha = 0.1, beta = 0.85, mean = 0, ar = 0, ma = 0 } = {},
) {
  let [variance, error, deviation] = [omega / (1 - alpha - beta), 0, 0]
  const all = normals(seed, count + 200).map((shock) => {
    variance = omega + alpha * error ** 2 + beta * variance
    const next = shock * Math.sqrt(variance)
    deviation = ar * deviation + ma * error + next
    error = next
    return mean + deviation
  })
  return all.slice(200)
}

/** Each would turn into something else in a spreadsheet, a page or a font of Western letters. */
export const AWKWARD_NAMES = ['=1+1', '<b>x</b>', 'Łódź μ']

export const OBJECT_NAMES = ['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'valueOf']

/** From 100, or `start`, with one more than there are percent returns. */
export const pricesOf = (returns, start = 100) =>
  returns.reduce((prices, value) => [...prices, prices.at(-1) * (1 + value / 100)], [start])

/** A table with a row for each of the dates. */
export const datedCsvOf = (dates, columns) =>
  [
    ['Date', ...Object.keys(columns)],
    ...dates.map((date, row) => [date, ...Object.values(columns).map((values) => values[row])]),
  ]
    .map((cells) => cells.join(','))
    .join('\n')

/** The sample of some series of several files. Each file is its content, or that with its entry's settings. */
export async function sampleOfFiles(files, list, options = {}) {
  const sources = await Promise.all(
    files.map((file, index) => {
      const [content, entry] = Array.isArray(file) ? file : [file]
      return sourceOf(content, { file: `f${index}.csv`, ...entry })
    }),
  )
  const request = { required: [], list, fewestListed: 1, listName: 'series' }
  const sample = buildSample(sources, { missing: 'dropRows', ...options }, request)
  return {
    ...sample,
    returns: Object.fromEntries(sample.listed.map(({ name, returns }) => [name, [...returns]])),
  }
}
