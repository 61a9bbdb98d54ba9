// Describes in words what can be simulated. The app's form imports this file, so it holds no computation.
import type { Criterion } from '../../dominance/criteria'
import type { Parameters } from './parameters'

export const TESTS = [
  'dominance',
  'headline',
  'maximality',
  'efficiency',
  'marginalUtility',
  'lintonPostWhang',
  'spanning',
] as const
export type TestName = (typeof TESTS)[number]

export const TEST_WORDS: Record<TestName, { label: string; technical: string }> = {
  dominance: { label: 'Which is better', technical: 'the pairwise dominance test' },
  headline: { label: 'Which is better: the headline', technical: 'the headline of a comparison' },
  maximality: { label: 'Does any dominate another', technical: 'the maximality test' },
  efficiency: { label: 'Best for every investor', technical: 'the efficiency test' },
  marginalUtility: { label: 'Best for one: marginal utility', technical: 'the marginal-utility test' },
  lintonPostWhang: { label: 'Best for one: Linton, Post, Whang', technical: 'Linton, Post and Whang’s test' },
  spanning: { label: 'Would adding these help', technical: 'the spanning test' },
}

export const isComparison = (test: TestName): test is 'dominance' | 'headline' | 'maximality' =>
  test === 'dominance' || test === 'headline' || test === 'maximality'

export const isAdmissibility = (test: TestName): test is 'marginalUtility' | 'lintonPostWhang' =>
  test === 'marginalUtility' || test === 'lintonPostWhang'

export const APPROACHES = ['full', 'oneDraw'] as const
export type Approach = (typeof APPROACHES)[number]

export const APPROACH_WORDS: Record<Approach, { label: string; hint: string }> = {
  full: { label: 'The whole test in each sample', hint: 'Exactly the test that you would run.' },
  oneDraw: { label: 'One draw in each sample', hint: 'Far faster, but only approximate.' },
}

export interface DesignWords {
  label: string
  /** Says in full how the data are made. Its first sentence serves as the form's help. */
  description: string
  /** The tests that the design offers. The first is the default. */
  tests: readonly TestName[]
  /** The design's default criterion, if that is not order 2. */
  criterion?: Criterion
  /** The parameters that the design takes, each with its default. */
  parameters?: Parameters
  source?:
    'lintonMaasoumiWhang' | 'scailletTopaloglou' | 'arvanitisTopaloglou' | 'gonzaloOlmo' | 'lintonPostWhang'
  /** The design accepts the options for distress, residuals and independent samples. */
  hasVariants?: boolean
  /** The design takes its means and covariances from the user's assets. */
  needsData?: boolean
}

const PAIR_TESTS = ['maximality', 'dominance', 'headline'] as const
const HEADLINE_FIRST = ['headline', 'dominance', 'maximality'] as const
const ONE_INVESTOR_TESTS = ['marginalUtility', 'lintonPostWhang'] as const
const TWIN_TESTS = TESTS.filter((test) => test !== 'spanning')

const published = (label: string, description: string): DesignWords => ({
  label,
  description,
  tests: PAIR_TESTS,
  source: 'lintonMaasoumiWhang',
})
const burr = (name: string, a: string, b: string): DesignWords =>
  published(
    `Burr ${name}`,
    `A is Burr XII with the shapes ${a}, and B with ${b}. All values are independent.`,
  )
const lognormal = (name: string, b: string): DesignWords =>
  published(
    `Lognormal ${name}`,
    `The logarithm of A is normal with mean 0.85 and deviation 0.6, and that of B with ${b}. All values are independent.`,
  )
const dependent = (label: string, a: string, b: string, residuals = ''): DesignWords =>
  published(
    label,
    `A has ${a}, and B ${b}. Both are normal, with a correlation and an autocorrelation of 0.1.${residuals}`,
  )
const STYLE = ' What is compared is their residuals from the common factor.'
const [CALM, WILD] = ['mean 0 and scale 1', 'mean 0 and scale 4']
const [LOSING, GAINING] = ['mean −1 and scale 4', 'mean 1 and scale 4']

const LIKE_FUNDS = 'A and B have a mean of 0.5% and a deviation of 4%, and A then loses the shift.'
const TWINS = `${LIKE_FUNDS} For efficiency, A meets the mixes of B and of B less a cost. For at least one investor, the even mix, which loses the shift too, meets the mixes of A and B.`

const CANDIDATES =
  'Bonds (mean 0.35%, deviation 1.5%) and stocks (0.7%, 4.5%) are held. Each candidate follows a mix of the two, with a tracking error of its own, so it helps nobody unless it earns an extra return, which only the first does.'
const OF_CANDIDATES = { extraReturn: 0, candidates: 1, trackingError: 2, shareOfStocks: 1 }

const autoregression = (label: string, variances: string, rest = ''): DesignWords => ({
  label,
  description: `Two assets follow a VAR(1) with the constants 0.05, the rows (0.9, 0.1) and (−0.1, −0.9), and normal shocks with the variances ${variances}. Asset 1 has a mean of 0.5 and Asset 2 of 0.${rest}`,
  tests: ['efficiency'],
  parameters: { firstWeight: 1 },
  source: 'scailletTopaloglou',
})
const garchSystem = (label: string, tested: string): DesignWords => ({
  label,
  description: `One normal shock drives three GARCH(1,1) assets, and Asset 4 is Asset 3 with ${tested} A mix holds Assets 1 and 2, or else Asset 3 or 4 alone.`,
  tests: ['efficiency'],
  criterion: 'prospect',
  source: 'arvanitisTopaloglou',
})
const ownMoments = (label: string, portfolio: string): DesignWords => ({
  label,
  description: `Independent normal returns have the means and covariances of the chosen assets. The portfolio is ${portfolio}.`,
  tests: ONE_INVESTOR_TESTS,
  source: 'lintonPostWhang',
  needsData: true,
})

const CATALOGUE = {
  twins: {
    label: 'Two like funds',
    description: `Rows are independent, with normal shocks. ${TWINS}`,
    tests: TWIN_TESTS,
    parameters: { shift: 0, correlation: 0, degreesOfA: 0 },
    hasVariants: true,
  },
  garchTwins: {
    label: 'Two like funds, with GARCH',
    description: `Each fund has its own calm and wild spells, by GARCH(1,1) with normal shocks. ${TWINS}`,
    tests: TWIN_TESTS,
    parameters: { shift: 0, correlation: 0, degreesOfA: 0, reaction: 0.1, memory: 0.85 },
    hasVariants: true,
  },
  fatTwins: {
    label: 'Two like funds, with fat tails',
    description: `Rows are independent, and each fund has Student-t shocks of its own. ${LIKE_FUNDS}`,
    tests: HEADLINE_FIRST,
    parameters: { shift: 0, correlation: 0, degrees: 5 },
  },
  autoregressiveTwins: {
    label: 'Two like funds, autocorrelated',
    description: `Each fund follows an AR(1) with normal shocks. ${LIKE_FUNDS}`,
    tests: HEADLINE_FIRST,
    parameters: { shift: 0, correlation: 0, autocorrelation: 0.4 },
  },
  twoFunds: {
    label: 'Two unlike funds',
    description:
      'A and B are normal, by default like bonds and stocks, of which neither dominates. Rows are independent.',
    tests: HEADLINE_FIRST,
    parameters: { meanOfA: 0.35, deviationOfA: 1.5, meanOfB: 0.7, deviationOfB: 4.5, correlation: 0 },
  },
  rareCrash: {
    label: 'A rare crash',
    description:
      'A looks the calmer fund, but loses a further 20% in 2% of the rows. Otherwise it is normal with a mean of 0.9% and a deviation of 2%. B is normal with 0.5% and 4%, so both have one mean. All values are independent.',
    tests: HEADLINE_FIRST,
  },
  studentT: {
    label: 'Student-t pair',
    description:
      'A and B are bivariate Student-t with mean 0 and variance 1, on independent rows. A then loses c/√T.',
    tests: ['dominance', 'headline', 'maximality'],
    parameters: { localShift: 0, correlation: 0, degrees: 5 },
    source: 'gonzaloOlmo',
    hasVariants: true,
  },
  addedFunds: {
    label: 'Funds to add',
    description: `Rows are independent, with normal shocks. ${CANDIDATES}`,
    tests: ['spanning'],
    parameters: OF_CANDIDATES,
  },
  garchAddedFunds: {
    label: 'Funds to add, with GARCH',
    description: `Each asset has its own calm and wild spells, by GARCH(1,1) with normal shocks. ${CANDIDATES}`,
    tests: ['spanning'],
    parameters: { ...OF_CANDIDATES, reaction: 0.1, memory: 0.85 },
  },
  ownTangency: ownMoments(
    'Your assets: tangency mix',
    'their long-only mix with the highest mean for its deviation',
  ),
  ownEqual: ownMoments('Your assets: equal weights', 'their equally weighted mix'),
  varEqual: {
    ...autoregression(
      'VAR(1), equal variances',
      '0.1 and 0.1',
      ' Only returns from 0.05 up are judged, as the curves cross below that.',
    ),
    criterion: 1,
  },
  varUnequal: autoregression('VAR(1), unequal variances', '0.1 and 0.2'),
  garchEfficient: garchSystem(
    'GARCH system, efficient',
    'gains times 1.5 and losses times 0.5. Asset 4 is tested. ω is 0.5 for all, α is 0.4, 0.45 and 0.5, and β is 0.5, 0.45 and 0.4.',
  ),
  garchInefficient: garchSystem(
    'GARCH system, inefficient',
    'gains times 2 and losses times 0.2. Asset 3 is tested. ω is 0.5, 0.5 and 0.8, and both α and β are 0.3, 0.4 and 0.45.',
  ),
  boundaryPair: {
    label: 'Boundary: one pair dominates',
    description: 'A and B are independent normals with mean 0, and deviations of 1 and 2.',
    tests: PAIR_TESTS,
  },
  boundaryMix: {
    label: 'Boundary: an efficient mix',
    description:
      'Two normal assets have means of 0.70 and 0.83, deviations of 4 and 8.3 and a correlation of 0.75, on independent rows. The portfolio is their even mix.',
    tests: ONE_INVESTOR_TESTS,
  },
  manyNormals: {
    ...published('Several independent normals', 'All the series are independent standard normals.'),
    parameters: { count: 3 },
  },
  '1a': burr('1a', '4.7 and 0.55', 'the same'),
  '1b': burr('1b', '2 and 0.65', 'the same'),
  '1c': burr('1c', '4.7 and 0.55', '2 and 0.65'),
  '1d': burr('1d', '4.6 and 0.55', '2 and 0.65'),
  '1e': burr('1e', '4.5 and 0.55', '2 and 0.65'),
  '2a': lognormal('2a', 'the same'),
  '2b': lognormal('2b', '0.7 and 0.5'),
  '2c': lognormal('2c', '1.2 and 0.2'),
  '2d': lognormal('2d', '0.2 and 0.1'),
  '3a': dependent('Dependent normal 3a', CALM, LOSING),
  '3b': dependent('Dependent normal 3b', WILD, GAINING),
  '3c': dependent('Dependent normal 3c', CALM, GAINING),
  '3d': dependent('Style residuals 3d', CALM, LOSING, STYLE),
  '3e': dependent('Style residuals 3e', WILD, GAINING, STYLE),
  '3f': dependent('Style residuals 3f', CALM, GAINING, STYLE),
} satisfies Record<string, DesignWords>

export type DesignName = keyof typeof CATALOGUE
export const DESIGN_WORDS: Record<DesignName, DesignWords> = CATALOGUE
export const DESIGNS = Object.keys(CATALOGUE) as DesignName[]
