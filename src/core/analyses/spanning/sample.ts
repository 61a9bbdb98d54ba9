import { findSeries, recipesOf, type Recipe } from '../../data/lookup'
import type { SampleOptions } from '../../data/options'
import { buildSample, checkHasData, type Sample } from '../../data/sample'
import type { Source } from '../../data/source'
import { InputError } from '../../errors'
import { namesOf } from '../../text'
import type { SpanningOptions } from './options'

/** The held assets are listed first. */
export interface SpanningSample extends Sample {
  heldCount: number
}

/** A series can go by several names. */
const areSame = (one: Recipe, other: Recipe): boolean =>
  one.name === other.name ||
  ([one, other].every(({ parts }) => parts.length === 1 && parts[0].weight === 1) &&
    one.parts[0].series === other.parts[0].series)

export function spanningSample(
  options: SampleOptions & Pick<SpanningOptions, 'assets' | 'added'>,
  sources: readonly Source[],
): SpanningSample {
  checkHasData(sources)
  const rate = options.riskFree === undefined ? undefined : findSeries(sources, options.riskFree)
  const [held, added] = [options.assets, options.added].map((list) => recipesOf(sources, list, rate).recipes)
  if (held.length === 0)
    throw new InputError('Nothing is held (assets). Choose at least one asset that is held now.')
  if (added.length === 0)
    throw new InputError('Nothing is added (added). Choose at least one asset that might be added.')
  const inBoth = added.filter((one) => held.some((other) => areSame(one, other)))
  if (inBoth.length > 0) {
    throw new InputError(
      `${namesOf(inBoth)} cannot be both held (assets) and added (added). Take ${inBoth.length > 1 ? 'each' : 'it'} out of one of the two.`,
    )
  }
  const sample = buildSample(sources, options, {
    required: [],
    list: options.assets,
    secondList: options.added,
    fewestListed: 2,
    listName: 'assets',
  })
  const heldCount = sample.listed.filter(({ name }) => held.some((one) => one.name === name)).length
  if (heldCount === 0 || heldCount === sample.listed.length) {
    const which = heldCount === 0 ? 'held (assets)' : 'added (added)'
    throw new InputError(
      `Every asset that is ${which} has gaps, and would be left out. Drop rows instead (missing: dropRows), or choose a period without gaps.`,
    )
  }
  return { ...sample, heldCount }
}
