// Checks a study's named mixes, and writes them out in the analyses that use them.
import { findSeries, seriesCalled } from '../data/lookup'
import type { Mix } from '../data/options'
import type { Source } from '../data/source'
import { InputError, prefixed } from '../errors'
import { namesOf, quote } from '../text'
import { choicesIn, mapSeries, mixesBehind, namesUsedBy, partsOf, weightsOnSeries } from './built'
import type { AnalysisOptions } from './registry'

/** Everything that has a name in a study. */
export interface Names {
  sources: readonly Source[]
  mixes: readonly Mix[]
  /** The names of the built portfolios. */
  built: readonly string[]
}

export const builtNamesIn = (analyses: readonly AnalysisOptions[]): string[] =>
  analyses.flatMap((options) => (options.kind === 'portfolio' && options.name) || [])

export function refuseTakenName(
  name: string,
  owner: 'a series' | 'another mix' | 'a built portfolio',
): never {
  throw new InputError(`${quote(name)} is already the name of ${owner}. Give the mix another name.`)
}

/** Refuses a part that cannot be in the mix, whatever the data hold. */
export function checkPart(mix: Mix, part: string, { mixes, built }: Omit<Names, 'sources'>): void {
  const lead = `The mix ${quote(mix.name)}`
  if (built.includes(part)) {
    throw new InputError(
      `${lead} holds the built portfolio ${quote(part)}, but a mix can hold only series and other mixes. Take it out.`,
    )
  }
  if (!mixesBehind([part], mixes).includes(mix)) return
  throw new InputError(
    part === mix.name
      ? `${lead} holds itself. Take that part out.`
      : `${lead} holds itself, through ${quote(part)}. Take one out of the other.`,
  )
}

function checkParts(mix: Mix, names: Names): void {
  if (Object.values(mix.weights).every((weight) => weight === 0))
    throw new InputError(`The mix ${quote(mix.name)} is empty. Give at least one series a weight.`)
  const others = names.mixes.map(({ name }) => name)
  for (const part of partsOf(mix)) {
    checkPart(mix, part, names)
    try {
      if (!others.includes(part))
        findSeries(
          names.sources,
          part,
          others.filter((name) => name !== mix.name),
        )
    } catch (error) {
      throw prefixed(`The mix ${quote(mix.name)} cannot be made.`, error)
    }
  }
}

/** Weights that do not add up to 100% are no error. The analysis that uses them warns of it. */
export function checkMixes(checked: readonly Mix[], names: Names): void {
  for (const mix of checked) {
    const { name } = mix
    if (seriesCalled(names.sources, name).length > 0) refuseTakenName(name, 'a series')
    if (names.built.includes(name)) refuseTakenName(name, 'a built portfolio')
    if (names.mixes.some((other) => other !== mix && other.name === name))
      refuseTakenName(name, 'another mix')
  }
  for (const mix of checked) checkParts(mix, names)
}

/** A sample's mix may hold only imported series, so a part that is itself a mix is expanded into its own parts. */
function expanded(mix: Mix, mixes: readonly Mix[]): Mix {
  // The warning of hindsight must outlast the expansion, so it covers all the dates on which any part was fitted.
  const dates = [mix, ...mixesBehind(partsOf(mix), mixes)]
    .flatMap(({ fitted }) => (fitted ? [fitted.from, fitted.to] : []))
    .sort(new Intl.Collator('en', { numeric: true }).compare)
  const fitted = dates.length > 0 && { from: dates[0], to: dates[dates.length - 1] }
  return { ...mix, weights: weightsOnSeries(mix, mixes), ...(fitted && { fitted }) }
}

/** Returns the options as if each named mix had been written out in them. */
export function withMixes(options: AnalysisOptions, names: Names): AnalysisOptions {
  const { sources, mixes, built } = names
  if (mixes.length === 0) return options
  checkMixes(mixesBehind(namesUsedBy(options), mixes), names)
  const asRate = mixes.filter(({ name }) => name === options.riskFree)
  if (asRate.length > 0)
    throw new InputError(
      `${namesOf(asRate)} is a mix. Choose a single series as the risk-free rate (riskFree).`,
    )
  // An unknown name is refused here, where the names of the mixes can be suggested too.
  const known = [...mixes.map(({ name }) => name), ...built]
  for (const choice of choicesIn(options))
    if (typeof choice === 'string' && !known.includes(choice) && sources.length > 0)
      findSeries(sources, choice, known)
  return mapSeries(options, (choice) => {
    const mix = typeof choice === 'string' ? mixes.find(({ name }) => name === choice) : choice
    return mix ? expanded(mix, mixes) : choice
  })
}
