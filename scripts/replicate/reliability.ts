// The product's own error rates, at the 5% level, and on 500 rows unless a table says otherwise.
import { CRITERIA, isBehavioural, type Criterion } from '@core/dominance/criteria'
import { DEFAULTS, METHOD_WORDS, METHODS } from '@core/resampling/methods'
import { formatCount } from '@core/text'
import type { Simulation, Table } from './lab'
import { nameOf, withError } from './markdown'

type Settings = Omit<Simulation, 'replications'>

const REPLICATIONS = { size: 1000, power: 200 }
const DESIGNS = ['twins', 'garchTwins'] as const
/** A fifth of a deviation. */
const SHIFT = { shift: 0.8 }

const withDraws = (draws: number): Settings => ({ resampling: { draws } })
const atFirstTwo = (label: string, settings: Settings): [string, Settings][] =>
  ([1, 2] as const).map((criterion) => [`${label}, ${nameOf(criterion)}`, { ...settings, criterion }])
const isQuick = (criterion: Criterion): boolean => isBehavioural(criterion) || criterion < 3

/** The slow ones get fewer draws, which costs a little power and leaves the size as it is. */
const DEFAULT_TESTS: [label: string, settings: Settings][] = [
  ...CRITERIA.map((criterion): [string, Settings] => [
    `Pair, ${nameOf(criterion)}`,
    { criterion, ...(isQuick(criterion) ? {} : withDraws(199)) },
  ]),
  ...atFirstTwo('In distress at 0', { distress: { threshold: 0 } }),
  ...atFirstTwo('Maximality', { test: 'maximality' }),
  ...atFirstTwo('Contact set', { contactSet: true, ...withDraws(199) }),
  ...atFirstTwo('Independent samples', { paired: false, ...withDraws(199) }),
  ['Factor residuals, order 2', { residuals: { factor: true }, ...withDraws(99) }],
  ...CRITERIA.map((criterion): [string, Settings] => [
    `Efficiency, ${nameOf(criterion)}`,
    { test: 'efficiency', criterion, ...withDraws(99) },
  ]),
  ['Marginal utility, order 2', { test: 'marginalUtility' }],
  ['Marginal utility, order 3', { test: 'marginalUtility', criterion: 3 }],
  ['GARCH residuals, order 2', { residuals: { garch: true }, ...withDraws(39) }],
]

/** A shift leaves one series dominant, and standardising removes it. There the shapes must differ instead. */
const alternativeTo = ({ test, residuals }: Settings) =>
  test === 'maximality' || residuals?.garch ? { degreesOfA: 3 } : SHIFT

export const defaults: Table = {
  name: 'defaults',
  columns: ['Test', 'Draws', 'Size, independent', 'Size, GARCH', 'Power, independent', 'Power, GARCH'],
  async *rows(lab) {
    for (const [label, settings] of DEFAULT_TESTS) {
      const cells = []
      for (const parameters of [undefined, alternativeTo(settings)]) {
        const replications = parameters ? REPLICATIONS.power : REPLICATIONS.size
        // Fat tails make A safer in the middle, where the rows are, so the claim to catch is "B dominates A".
        const claim = parameters && settings.residuals?.garch ? 1 : 0
        for (const design of DESIGNS)
          cells.push(
            withError((await lab.simulate({ ...settings, design, parameters, replications }))[claim]),
          )
      }
      yield [label, formatCount(settings.resampling?.draws ?? DEFAULTS.draws), ...cells]
    }
  },
}

const OTHER_VOLATILITIES = [
  { reaction: 0.05, memory: 0.9, correlation: 0 },
  { reaction: 0.1, memory: 0.85, correlation: 0.7 },
  { reaction: 0.25, memory: 0.6, correlation: 0 },
  { reaction: 0.08, memory: 0.9, correlation: 0 },
]

export const harderData: Table = {
  name: 'other-volatility',
  columns: ['α', 'β', 'Correlation', 'Order 1', 'Order 2', 'Markowitz', 'Markowitz, not cautious'],
  async *rows(lab) {
    const tests = [[1], [2], ['markowitz'], ['markowitz', false]] as const
    for (const parameters of OTHER_VOLATILITIES) {
      const cells = []
      for (const [criterion, cautious] of tests) {
        const settings = { criterion, parameters, resampling: { draws: 199, cautious } }
        cells.push(
          withError(
            (await lab.simulate({ design: 'garchTwins', ...settings, replications: REPLICATIONS.size }))[0],
          ),
        )
      }
      yield [...Object.values(parameters).map(String), ...cells]
    }
  },
}

const SHORT_SAMPLES = [60, 120, 240]
const ON_SHORT_SAMPLES: [label: string, settings: Settings][] = [
  ...atFirstTwo('Pair', {}),
  ...([2, 'prospect', 'markowitz'] as const).map((criterion): [string, Settings] => [
    `Efficiency, ${nameOf(criterion)}`,
    { test: 'efficiency', criterion },
  ]),
]

export const shortSamples: Table = {
  name: 'short-samples',
  columns: ['Test', ...SHORT_SAMPLES.map((rows) => `${rows} rows`)],
  async *rows(lab) {
    for (const [label, settings] of ON_SHORT_SAMPLES) {
      const cells = []
      for (const rows of SHORT_SAMPLES) {
        const sample = { design: 'garchTwins' as const, sampleSizes: [rows], replications: REPLICATIONS.size }
        cells.push(withError((await lab.simulate({ ...settings, ...withDraws(99), ...sample }))[0]))
      }
      yield [label, ...cells]
    }
  },
}

export const otherMethods: Table = {
  name: 'other-methods',
  columns: ['Method', 'Independent, order 1', 'Independent, order 2', 'GARCH, order 1', 'GARCH, order 2'],
  async *rows(lab) {
    for (const method of METHODS) {
      const resampling = {
        method,
        ...(method !== 'subsample' && { draws: 199 }),
        ...(method === 'stationary' && { cautious: false }),
      }
      const cells = []
      for (const design of DESIGNS) {
        for (const criterion of [1, 2] as const)
          cells.push(
            withError(
              (await lab.simulate({ design, criterion, resampling, replications: REPLICATIONS.size }))[0],
            ),
          )
      }
      yield [METHOD_WORDS[method].label, ...cells]
    }
  },
}

const BOUNDARIES: [test: string, settings: Simulation, claim?: number][] = [
  ['Maximality by the largest p (default)', { design: 'boundaryPair', replications: 1000 }],
  ['Maximality by the published minimum', { design: 'boundaryPair', replications: 1000 }, 1],
  [
    'Maximality by subsampling',
    { design: 'boundaryPair', resampling: { method: 'subsample' }, replications: 1000 },
  ],
  ['Marginal utility (default)', { design: 'boundaryMix', replications: 1000 }],
  [
    'Linton, Post and Whang, subsamples of 150',
    { design: 'boundaryMix', test: 'lintonPostWhang', blockSizes: [150], replications: 50 },
  ],
  [
    'Linton, Post and Whang, 39 independent draws',
    {
      design: 'boundaryMix',
      test: 'lintonPostWhang',
      resampling: { method: 'iid', draws: 39 },
      replications: 100,
    },
  ],
]

const SUBSAMPLED: [test: string, settings: Simulation][] = [
  ['Maximality, order 1', { test: 'maximality', criterion: 1, replications: 500 }],
  ['Maximality, order 2', { test: 'maximality', replications: 500 }],
  ['Efficiency, order 2, subsamples of 100', { test: 'efficiency', blockSizes: [100], replications: 200 }],
]

export const subsampling: Table = {
  name: 'subsampling',
  columns: ['Test', 'Replications', 'Size, independent', 'Size, GARCH'],
  async *rows(lab) {
    for (const [test, settings] of SUBSAMPLED) {
      const rates = []
      for (const design of DESIGNS)
        rates.push(...(await lab.simulate({ ...settings, design, resampling: { method: 'subsample' } })))
      yield [test, formatCount(rates[0].replications), ...rates.map(withError)]
    }
  },
}

export const boundaries: Table = {
  name: 'boundaries',
  columns: ['Design', 'Test', 'Replications', 'Size'],
  async *rows(lab) {
    for (const [test, settings, claim = 0] of BOUNDARIES) {
      const rate = (await lab.simulate(settings))[claim]
      yield [`\`${settings.design}\``, test, formatCount(rate.replications), withError(rate)]
    }
  },
}
