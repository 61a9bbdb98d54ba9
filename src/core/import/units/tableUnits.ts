// Infers a table's units. What is known of the whole table overrules the guess for each column: a data
// library's returns are in percent, tables of counts hold plain numbers, and the series of a long table share
// one unit.
import type { Unit } from '../model/table'
import type { Reading } from '../read/reading'
import { namesCrspPrice, quantityNamed, unlessPreamble } from '../values/unitWords'
import { unsure, type UnitGuess } from './columnProfile'
import { inferUnits } from './inferUnits'
import { mayBeYield } from './yearlyRates'

/** With fewer rows, a run of large yearly gains can look like a price, so such a guess is not trusted. */
const ROWS_TO_OVERRULE = 30

export function unitsOfTable(reading: Reading, hasFactors: boolean): UnitGuess[] {
  const { columns, frequency, quantity, library, title } = reading
  const all = (unit: Unit): UnitGuess[] => columns.map(() => ({ unit, unitIsCertain: true }))
  const isCounts =
    /^number of\b/i.test(title) && columns.every(({ numbers }) => numbers.every((value) => !(value % 1)))
  if (isCounts || (library?.holds === 'other' && !hasFactors)) return all('level')
  if (quantity !== undefined && quantityNamed(quantity)) return ofOneQuantity(reading, quantity)

  const guesses = inferUnits(columns, frequency, title, hintsIn(reading)).map((guess, index) =>
    mayBeYield(reading, index, guess) ? unsure('yearlyPercent') : guess,
  )
  const hasLosses = columns.some(({ numbers }) => numbers.some((value) => value < 0))
  const areReturns =
    library && (hasFactors || library.holds === 'returns' || hasLosses) && (library.isDeclared || hasLosses)
  if (!areReturns) return guesses
  const isSure = (unit: Unit): boolean => guesses.some((guess) => guess.unit === unit && guess.unitIsCertain)
  // A library file that the user has divided by 100 keeps its preamble.
  if (guesses.every(({ unit }) => unit === 'decimal') && isSure('decimal'))
    return library.isDeclared ? all('decimal') : guesses
  if (!library.isDeclared && !isSure('percent')) return guesses
  return guesses.map((guess, index) => {
    const isAddedByUser =
      guess.unitIsCertain &&
      guess.unit !== 'percent' &&
      guess.unit !== 'decimal' &&
      reading.days.length >= ROWS_TO_OVERRULE
    return isAddedByUser || columns[index].markedUnit ? guess : { unit: 'percent', unitIsCertain: true }
  })
}

/** The file's name and captions count as hints only if the table is about one security. */
const hintsIn = ({ columns, captions, fileName = '' }: Reading): string[] =>
  columns.length === 1 || columns.some(({ name }) => /^(open|high)$/i.test(name))
    ? [fileName, ...captions.flat().map(unlessPreamble)]
    : []

/** Series pivoted from one column share its unit. A majority vote covers those too short to show it. */
function ofOneQuantity({ columns, frequency }: Reading, quantity: string): UnitGuess[] {
  const named = quantityNamed(quantity)
  const hasLosses = ({ numbers }: (typeof columns)[number]): boolean =>
    numbers.filter((value) => value < 0).length > numbers.filter((value) => value > 0).length / 5
  const fitsPrices = namesCrspPrice(quantity) || columns.filter(hasLosses).length <= columns.length / 2
  if (named === 'price' && fitsPrices && !columns[0].markedUnit && !/change|chg|%/i.test(quantity))
    return columns.map(() => ({ unit: 'price', unitIsCertain: true }))
  const guesses = inferUnits(
    columns.map((column) => ({ ...column, name: quantity, headings: quantity })),
    frequency,
  )
  const fitting = guesses.filter(
    ({ unit, unitIsCertain }) =>
      unitIsCertain && (named !== 'return' || (unit !== 'price' && unit !== 'level')),
  )
  const votes = (unit: Unit): number => fitting.filter((guess) => guess.unit === unit).length
  const [winner] = [...new Set(fitting.map(({ unit }) => unit))].sort(
    (one, other) => votes(other) - votes(one),
  )
  if (fitting.length === 0 || votes(winner) <= columns.length / 2) return guesses
  return columns.map(() => ({ unit: winner, unitIsCertain: true }))
}
