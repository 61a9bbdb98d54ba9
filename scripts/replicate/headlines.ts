// How often the answer that an analyst reads is false, at the 5% level.
import type { SimulationResult } from '@core/analyses/simulation/result'
import { STATEMENTS } from '@core/analyses/simulation/statements'
import { CRITERIA } from '@core/dominance/criteria'
import type { Lab, Simulation, Table } from './lab'
import { nameOf, percent } from './markdown'

type Settings = Omit<Simulation, 'replications'>

const REPLICATIONS = 1000
const SAMPLE_SIZES = [60, 240, 500]

const run = (lab: Lab, settings: Settings, replications = REPLICATIONS): Promise<SimulationResult> =>
  lab.simulation({ ...settings, test: 'headline', replications })

/** The share of samples that make one of the statements. They exclude each other. */
function shareOf({ statements = [] }: SimulationResult, ...wanted: string[]): string {
  const rates = statements.filter(({ statement }) => wanted.includes(statement))
  return rates.length > 0 ? percent(rates.reduce((total, { rate }) => total + rate, 0)) : '–'
}

const shownIn = (result: SimulationResult): string =>
  shareOf(result, STATEMENTS.firstShown, STATEMENTS.secondShown)

const BETTER_FUND = { meanOfA: 0.9, deviationOfA: 3.4, meanOfB: 0.5, deviationOfB: 4, correlation: 0.9 }

const PAIRS: [label: string, settings: Settings][] = [
  ['Bonds against stocks', { design: 'twoFunds' }],
  ['Equal means, a third of the volatility', { design: 'twoFunds', parameters: { meanOfA: 0.7 } }],
  ['Twins, normal', { design: 'twins' }],
  ['Twins, t(5)', { design: 'fatTwins' }],
  ['Twins, GARCH', { design: 'garchTwins' }],
  ['Twins, AR(0.4)', { design: 'autoregressiveTwins' }],
  ['A rare crash', { design: 'rareCrash' }],
  ['A better fund', { design: 'twoFunds', parameters: BETTER_FUND }],
]

export const headlines: Table = {
  name: 'headlines',
  columns: ['Design', 'Rows', 'Headline is false', 'Dominance is shown', 'Band names a wrong side'],
  async *rows(lab) {
    for (const [label, settings] of PAIRS) {
      for (const rows of SAMPLE_SIZES) {
        const result = await run(lab, { ...settings, sampleSizes: [rows] })
        const [isFalse, wrongSide] = [STATEMENTS.falseHeadline, STATEMENTS.wrongSide]
        yield [label, String(rows), shareOf(result, isFalse), shownIn(result), shareOf(result, wrongSide)]
      }
    }
  },
}

export const manyHeadlines: Table = {
  name: 'many-headlines',
  columns: [
    'Rows',
    'Headline is false',
    'Any claim is rejected',
    'Any dominance is shown',
    'One given series is ruled out',
    'Any series is ruled out',
  ],
  async *rows(lab) {
    for (const rows of SAMPLE_SIZES) {
      const result = await run(lab, { design: 'manyNormals', parameters: { count: 8 }, sampleSizes: [rows] })
      const { falseHeadline, anyShown, firstRuledOut, anyRuledOut } = STATEMENTS
      yield [
        String(rows),
        shareOf(result, falseHeadline),
        percent(result.rates[0].rate),
        ...[anyShown, firstRuledOut, anyRuledOut].map((statement) => shareOf(result, statement)),
      ]
    }
  },
}

/** The slower ones get fewer draws. */
const FEW_DRAWS = { resampling: { draws: 199 } }

const VARIANTS: [label: string, settings: Settings][] = [
  ...CRITERIA.filter((criterion) => criterion !== 2).map((criterion): [string, Settings] => [
    `Pair, ${nameOf(criterion)}`,
    { criterion, ...FEW_DRAWS },
  ]),
  ['In distress at 0', { distress: { threshold: 0 }, ...FEW_DRAWS }],
  ['Independent samples', { paired: false, ...FEW_DRAWS }],
  ['Factor residuals', { residuals: { factor: true }, ...FEW_DRAWS }],
  ['GARCH residuals', { residuals: { garch: true }, resampling: { draws: 39 } }],
  ['Subsampling', { resampling: { method: 'subsample' } }],
]

export const headlineVariants: Table = {
  name: 'headline-variants',
  columns: ['Test', 'Twins: headline is false', 'Twins: shown', 'Twins: wrong side', 'Shifted: shown'],
  async *rows(lab) {
    for (const [label, variant] of VARIANTS) {
      const settings: Settings = { ...variant, design: 'garchTwins', sampleSizes: [240] }
      const twins = await run(lab, settings, REPLICATIONS / 2)
      // Standardising removes a shift, and under distress it leaves the truth open.
      const shifted =
        variant.distress || variant.residuals?.garch
          ? '–'
          : shownIn(
              await run(
                lab,
                { ...settings, design: 'twins', parameters: { shift: 0.8, correlation: 0.9 } },
                REPLICATIONS / 5,
              ),
            )
      yield [
        label,
        shareOf(twins, STATEMENTS.falseHeadline),
        shownIn(twins),
        shareOf(twins, STATEMENTS.wrongSide),
        shifted,
      ]
    }
  },
}
