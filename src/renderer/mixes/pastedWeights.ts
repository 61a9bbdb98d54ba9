// Reads weights from cells that were copied in a spreadsheet: two columns, or two rows, of names and numbers.
import Papa from 'papaparse'
import { nearestName, quote } from '@core/text'
import { decimal } from '../controls/formats'

export interface Pasted {
  /** Fractions, by the name of the series. */
  weights: Map<string, number>
  /** Says what was left out, and why. */
  problems: string[]
  /** Says how the cells were understood, where there was a choice. */
  remarks: string[]
}

interface Pair {
  name: string
  text: string
  series?: string
  value: number | null
}

const TOTAL = /^(grand )?(total|sum)\b/i
/** Bare numbers are fractions if their sizes add up to less than this, since nobody borrows ninefold. */
const LARGEST_SUM_OF_FRACTIONS = 10

const loosely = (name: string): string => name.toLowerCase().replace(/\s+/g, ' ').trim()
const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0)
const isPercent = ({ text }: Pair): boolean => text.includes('%')
const transposed = (rows: readonly string[][]): string[][] =>
  Array.from({ length: Math.max(0, ...rows.map(({ length }) => length)) }, (_, at) =>
    rows.map((row) => row.at(at) ?? ''),
  )
const filled = (rows: readonly string[][]): string[][] => rows.filter((cells) => cells.some(Boolean))

/** Accountants write a negative number in brackets, and some languages put a space before the percent sign. */
const numberIn = (text: string): number | null =>
  decimal.parse(text.replace(/\s+%/, '%').replace(/^\((.+)\)$/, '-$1'))

function seriesCalled(name: string, known: readonly string[]): string | undefined {
  if (known.includes(name)) return name
  const alike = known.filter((other) => loosely(other) === loosely(name))
  return alike.length === 1 ? alike[0] : undefined
}

/** Tries the names on each of the four sides, and keeps the reading that finds most series with a weight. */
function pairsIn(text: string, known: readonly string[]): Pair[] | undefined {
  const cells = Papa.parse<string[]>(text, { delimiter: '\t' }).data.map((row) =>
    row.map((cell) => cell.trim()),
  )
  const columns = filled(transposed(filled(cells)))
  const readings = [columns, transposed(columns)]
    .filter(({ length }) => length === 2)
    .flatMap((lines) => [lines, lines.toReversed()])
    .map(([names, texts]) =>
      names.map((name, at): Pair => ({
        name,
        text: texts[at],
        series: seriesCalled(name, known),
        value: numberIn(texts[at]),
      })),
    )
  const scoreOf = (pairs: readonly Pair[]): number =>
    sumOf(
      pairs.map(({ series, value }) => (value === null ? 0 : series === undefined ? 1 : pairs.length + 1)),
    )
  return readings.sort((one, other) => scoreOf(other) - scoreOf(one)).at(0)
}

/** Tells whether the numbers without a percent sign are fractions. A reading that adds up to 100% settles it. */
function areFractions(pairs: readonly Pair[]): boolean {
  const valuesOf = (some: readonly Pair[]): number[] => some.flatMap(({ value }) => value ?? [])
  const bare = valuesOf(pairs.filter((pair) => !isPercent(pair)))
  const rest = 100 - sumOf(valuesOf(pairs.filter(isPercent)))
  const [asFractions, asPercent] = [100, 1].map((scale) => Math.abs(scale * sumOf(bare) - rest) < 0.5)
  return asFractions === asPercent ? sumOf(bare.map(Math.abs)) < LARGEST_SUM_OF_FRACTIONS : asFractions
}

function problemOf({ name, text, series }: Pair, known: readonly string[]): string {
  if (name === '') return `The weight ${text} is left out, as it has no name.`
  if (series !== undefined)
    return `${quote(name)} is left out, as ${text === '' ? 'it has no weight' : `${quote(text)} is not a number`}.`
  const nearest = nearestName(name, known)
  return `${quote(name)}${text && ` (${text})`} is left out, as it is not among the names below.${nearest === undefined ? '' : ` Did you mean ${quote(nearest)}?`}`
}

export function pastedWeights(text: string, known: readonly string[]): Pasted {
  const pasted: Pasted = { weights: new Map(), problems: [], remarks: [] }
  const { weights, problems, remarks } = pasted
  const all = pairsIn(text, known)
  if (!all) {
    problems.push(
      'Nothing was pasted. In Excel, copy just two columns, or two rows: the names and their weights.',
    )
    return pasted
  }
  const pairs = all.filter(({ name, text: beside, series, value }, at) => {
    const role =
      TOTAL.test(name) && value !== null ? 'the total' : at === 0 && value === null ? 'a heading' : undefined
    if (series !== undefined || role === undefined) return true
    remarks.push(`${quote([name, beside].filter(Boolean).join(', '))} is taken as ${role}.`)
    return false
  })
  const inFractions = areFractions(pairs)
  if (inFractions && pairs.some((pair) => pair.value && !isPercent(pair)))
    remarks.push('The numbers are read as fractions, so 0.6 is 60%.')
  for (const pair of pairs) {
    const { series, value } = pair
    if (series === undefined || value === null) {
      problems.push(problemOf(pair, known))
      continue
    }
    if (weights.has(series)) remarks.push(`${quote(series)} comes again, and its weights are added.`)
    weights.set(series, (weights.get(series) ?? 0) + (inFractions && !isPercent(pair) ? value : value / 100))
  }
  return pasted
}
