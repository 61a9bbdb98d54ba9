import { formatLevel } from '../../document/format'
import { CRITERION_WORDS } from '../../dominance/criteria'
import { DESIGN_WORDS, TEST_WORDS } from '../../models/designs/catalogue'
import { parametersShape, type Parameter } from '../../models/designs/parameters'
import { wordsOf } from '../../options/option'
import { DEFAULTS, isCautious, METHOD_WORDS, RULE_WORDS } from '../../resampling/methods'
import { GRID_SIZES } from '../../resampling/plan'
import { countOf, listOf } from '../../text'
import { REFERENCES } from '../common/references'
import { subtitleOf } from '../common/wording'
import { distancePhrases, distanceReferences } from '../dominance/present/distance'
import { USUAL_SIZES } from '../spanning/plan'
import type { SimulationResult } from './result'

export function methodOf(result: SimulationResult): string {
  const { design, parameters, population, test, criterion, alpha, seed, replications, approach } = result
  const values = Object.entries(parameters).map(
    ([name, value]) => `${wordsOf(parametersShape[name as Parameter]).label} = ${value}`,
  )
  return [
    DESIGN_WORDS[design].description,
    ...(values.length > 0 ? [`The parameters are: ${values.join('; ')}.`] : []),
    ...(population ? [`The moments are those of ${subtitleOf({ ...population, warnings: [] })}.`] : []),
    `Each of ${countOf(replications, 'sample')}, made from seed ${seed}, gets ${TEST_WORDS[test].technical} at ${CRITERION_WORDS[criterion].technical}${variantsOf(result)}.`,
    resamplingOf(result),
    approach === 'full'
      ? `A claim is rejected where its p-value is at most ${formatLevel(alpha)}, and standard errors are binomial.`
      : `A claim is rejected where its statistic exceeds the ${formatLevel(1 - alpha)} quantile of all the samples’ draws. Standard errors come from redrawing the samples, so they include the error of that quantile.`,
  ].join(' ')
}

function variantsOf(result: SimulationResult): string {
  const { distress, residuals, paired, effort } = result
  return [
    distress && `on the rows where both series are at or below ${distress.threshold}`,
    residuals?.factor && 'on residuals from an unrelated normal factor',
    residuals?.garch && 'on standardised GARCH residuals',
    ...distancePhrases(result),
    paired === false && 'as independent samples',
    effort && `at ${effort} effort`,
  ]
    .map((words) => (words ? `, ${words}` : ''))
    .join('')
}

function resamplingOf({ resampling, approach, rates, test }: SimulationResult): string {
  const {
    method,
    draws = DEFAULTS.draws,
    rule = DEFAULTS.rule,
    sizes,
    recentre = DEFAULTS.recentre,
  } = resampling
  const listed = rates.at(0)?.blockSize ?? undefined
  if (method === 'subsample') {
    if (listed !== undefined) return 'It subsamples at the one size that the table gives.'
    const grid = Array.isArray(sizes)
      ? `the sizes ${listOf(sizes.map(String), Infinity)}`
      : !sizes && test === 'spanning'
        ? `the sizes ${USUAL_SIZES}`
        : `${sizes?.count ?? GRID_SIZES} sizes from ${sizes ? `${sizes.from} to ${sizes.to}` : 'a tenth to half of the rows'}`
    return `It subsamples at ${grid}. The rule across sizes is the ${RULE_WORDS[rule].toLowerCase()}.`
  }
  const blockSize = listed ?? resampling.blockSize
  const isSingle = method === 'iid' || (method === 'gaussian' && blockSize === undefined)
  const blocks = listed
    ? 'the block size that the table gives'
    : blockSize
      ? `blocks of ${blockSize}`
      : 'an automatic block size'
  const traits = [
    recentre || method === 'gaussian' ? 'recentred' : 'not recentred',
    ...(isCautious({ ...resampling, blockSize }) ? ['cautious'] : []),
  ]
  const parts = [countOf(approach === 'full' ? draws : 1, 'draw'), ...(isSingle ? [] : [blocks])]
  return `Its resampling is: ${METHOD_WORDS[method].label}, ${listOf(traits)}, with ${listOf(parts)}.`
}

export function referencesOf(result: SimulationResult): string[] {
  const { design, approach, test } = result
  const { source } = DESIGN_WORDS[design]
  return [
    ...(source ? [REFERENCES[source]] : []),
    ...(test === 'spanning' ? [REFERENCES.arvanitisHallamPostTopaloglou] : []),
    ...distanceReferences(result),
    ...(approach === 'oneDraw' ? [REFERENCES.davidsonMacKinnon] : []),
  ]
}
