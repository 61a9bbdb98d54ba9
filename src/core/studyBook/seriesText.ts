// Reads series, mixes and limits from a cell.
// The whole text is first tried as a known name, since a name may contain any of the separators.
import type { SeriesChoice } from '../data/options'
import { InputError } from '../errors'
import type { FeasibleOptions } from '../portfolio/model/options'
import { listOf, quote, suggestNearest } from '../text'
import { folded, fractionIn, partsIn, refuse, textIn, type Filled } from './cells'
import type { DataSheet } from './dataSheets'

const TERM_START = /(?=[-+−]\s*[\d.,]+\s*%)/
const TERM = /^([-+−]?\s*[\d.,]+\s*%)\s*(.+)$/
const LIMIT = /^(.+?)\s*(<=|>=|≤|≥|<|>|=)\s*([^<>=]+)$/

export class SeriesReader {
  /** The sheets whose series have been asked for. */
  readonly used = new Set<DataSheet>()

  constructor(
    private readonly sheets: readonly DataSheet[],
    /** The names of the workbook's mixes and built portfolios. */
    private readonly definedNames: readonly string[],
    /** A sentence to add when a name is unknown. */
    private readonly advice?: string,
  ) {}

  name(cell: Filled): string {
    const text = textIn(cell)
    if (this.definedNames.includes(text)) return text
    const all = this.sheets.flatMap((sheet) => sheet.series.map((series) => ({ sheet, ...series })))
    const found = all.find(({ name }) => name === text)
    if (found?.problem) throw new InputError(found.problem)
    if (found) {
      this.used.add(found.sheet)
      return text
    }
    const namesakes = all.filter(({ heading }) => heading === text).map(({ name }) => quote(name))
    if (namesakes.length > 0)
      throw new InputError(`${quote(text)} stands on several sheets. Write ${listOf(namesakes, 4, 'or')}.`)
    const hint = suggestNearest(text, [...all.map(({ name }) => name), ...this.definedNames])
    const remedy = hint || 'Add a sheet with a column of dates and a column for each series.'
    throw new InputError([`No sheet has a series ${quote(text)}.`, remedy, this.advice].join(' ').trim())
  }

  /** Reads a name, or a mix such as "Blend = 60% Value + 40% Growth". */
  series(cell: Filled): SeriesChoice {
    const text = textIn(cell)
    const [, name = text, sum = text] = /^(.+?)\s*=\s*([-+−]?\s*[\d.,]+\s*%.+)$/.exec(text) ?? []
    if (this.knows(text) || !TERM.test(sum)) return this.name(text)
    const weights = new Map<string, number>()
    for (const term of partsIn(sum, TERM_START)) {
      const [, weight, asset] =
        TERM.exec(term) ?? refuse(term, 'part of a mix. Write it like 60% Value + 40% Growth')
      weights.set(this.name(asset), (weights.get(asset) ?? 0) + fractionIn(weight))
    }
    return { name, weights: Object.fromEntries(weights) }
  }

  /**
   * A sheet's name stands for its series, and "all" for the series of every sheet. Neither includes the names in
   * `leftOut`, such as the risk-free rate. A list of factors also leaves out derived series, which only repeat the others.
   */
  list(cell: Filled, leftOut: readonly (string | undefined)[], asFactors = false): SeriesChoice[] {
    return this.items(cell).flatMap((item) => {
      const named = this.sheets.filter(({ name }) => folded(name) === folded(item))
      const sheets = named.length === 0 && folded(item) === 'all' ? this.sheets : named
      if (this.knows(item) || sheets.length === 0) return this.series(item)
      const series = sheets.flatMap((sheet) => sheet.series)
      const hasReturns = series.some(({ isLevel }) => !isLevel)
      return series
        .filter(
          ({ name, isLevel, problem }) => !leftOut.includes(name) && !(isLevel && hasReturns && !problem),
        )
        .filter(({ isDerived }) => !(asFactors && isDerived))
        .map(({ name }) => this.name(name))
    })
  }

  groups(cell: Filled): string[][] {
    return partsIn(cell, '|').map((group) => this.items(group).map((item) => this.name(item)))
  }

  /** Reads limits like "Value + Growth <= 60%; Property >= 5%". A limit on one asset replaces the common limit. */
  limits(cell: Filled): {
    assets: NonNullable<FeasibleOptions['bounds']>['assets']
    constraints: FeasibleOptions['constraints']
  } {
    const limits = partsIn(cell, ';').map((text) => {
      const [, sum, sign, bound] =
        LIMIT.exec(text) ?? refuse(text, 'a limit. Write it like Value + Growth <= 60%')
      const names = (this.knows(sum) ? [sum] : partsIn(sum, '+')).map((name) => this.name(name))
      const weight = fractionIn(bound)
      return {
        names,
        ends: { ...(!/[<≤]/.test(sign) && { min: weight }), ...(!/[>≥]/.test(sign) && { max: weight }) },
      }
    })
    const own = new Map<string, { min?: number; max?: number }>()
    for (const { names, ends } of limits.filter(({ names }) => names.length === 1)) {
      const earlier = own.get(names[0]) ?? {}
      if (Object.keys(ends).some((end) => end in earlier))
        throw new InputError(`${quote(names[0])} has two limits on the same side. Keep one of them.`)
      own.set(names[0], { ...earlier, ...ends })
    }
    const constraints = limits
      .filter(({ names }) => names.length > 1)
      .map(({ names, ends }) => ({ weights: Object.fromEntries(names.map((name) => [name, 1])), ...ends }))
    return {
      assets: own.size > 0 ? Object.fromEntries(own) : undefined,
      constraints: constraints.length > 0 ? constraints : undefined,
    }
  }

  knows(text: string): boolean {
    return (
      this.definedNames.includes(text) ||
      this.sheets.some(({ series }) => series.some(({ name, heading }) => text === name || text === heading))
    )
  }

  private items(cell: Filled): string[] {
    const text = textIn(cell)
    // A comma separates names, unless semicolons do or it is the decimal mark of a weight.
    const items = this.knows(text) ? [text] : partsIn(text, text.includes(';') ? ';' : /,(?!(?<=\d,)\d+\s*%)/)
    return items.length > 0 ? items : refuse(cell, 'a list of series. Write it like Value; Growth')
  }
}
