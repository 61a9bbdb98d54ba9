import type { Component } from 'vue'
import type { AnalysisInput, Kind, OptionsOf } from '@core/analyses/registry'
import type { HelpTopic } from '@core/manual'
import { pickedIn } from '../import/picks'
import { useData } from '../stores/data'
import { backtestOf, isBacktest } from './backtests'
import { firstPortfolio } from './firstPortfolio'
import AdmissibilityForm from './forms/AdmissibilityForm.vue'
import BacktestForm from './forms/BacktestForm.vue'
import DescribeForm from './forms/DescribeForm.vue'
import DominanceForm from './forms/DominanceForm.vue'
import EfficiencyForm from './forms/EfficiencyForm.vue'
import PortfolioForm from './forms/PortfolioForm.vue'
import SpanningForm from './forms/SpanningForm.vue'
import type { Roles } from './series'
import SimulationForm from './simulation/SimulationForm.vue'
import { firstSpanning } from './spanning'

interface Question {
  /** Heads this question and those after it in the list, up to the next heading. */
  heading?: string
  question: string
  help: string
  topic: HelpTopic
  form: Component
  /** Returns options that give a first verdict without any typing. */
  start(roles: Roles): AnalysisInput
}

const firstComparison = ({ benchmark, investments, riskFree }: Roles): OptionsOf<'dominance'> => ({
  kind: 'dominance',
  criterion: 2,
  series: [benchmark, ...investments.slice(0, 1)],
  riskFree,
  resampling: {},
})

const firstBenchmarkTest = ({ benchmark, investments, riskFree }: Roles) => ({
  criterion: 2 as const,
  benchmark,
  assets: investments,
  riskFree,
  resampling: {},
})

const firstBuild = (roles: Roles): OptionsOf<'portfolio'> =>
  firstPortfolio(roles, useData().sources.flatMap(pickedIn))

export const QUESTIONS: Record<Kind | 'distress' | 'backtest', Question> = {
  dominance: {
    heading: 'Compare series',
    question: 'Which of these is better?',
    help: 'Compares two or more series for a whole class of investors.',
    topic: 'results#which-of-these-is-better',
    form: DominanceForm,
    start: firstComparison,
  },
  distress: {
    question: 'Which is better when markets fall together?',
    help: 'The same, on the periods in which all the assets do badly.',
    topic: 'results#when-markets-fall-together',
    form: DominanceForm,
    start: (roles) => ({ ...firstComparison(roles), distress: { threshold: 0 } }),
  },
  efficiency: {
    heading: 'Judge a portfolio',
    question: 'Is this portfolio best for every investor?',
    help: 'Tests one portfolio against every mix of a set of assets.',
    topic: 'efficiency#best-for-every-investor',
    form: EfficiencyForm,
    start: (roles) => ({ kind: 'efficiency', ...firstBenchmarkTest(roles) }),
  },
  admissibility: {
    question: 'Is it best for at least one?',
    help: 'Tests the far weaker claim that no mix beats it for all of them.',
    topic: 'efficiency#best-for-at-least-one',
    form: AdmissibilityForm,
    start: (roles) => ({ kind: 'admissibility', ...firstBenchmarkTest(roles) }),
  },
  spanning: {
    heading: 'Improve on it',
    question: 'Would adding these help?',
    help: 'Tests whether any investor gains by adding new assets to those held.',
    topic: 'spanning',
    form: SpanningForm,
    start: (roles) => firstSpanning(roles, useData().sources, useData().mixes),
  },
  portfolio: {
    question: 'Build a better portfolio',
    help: 'Finds a mix that beats a benchmark, or the one with the least risk.',
    topic: 'portfolios',
    form: PortfolioForm,
    start: firstBuild,
  },
  backtest: {
    question: 'Would it have worked?',
    help: 'Builds a portfolio from the past alone, and judges what followed.',
    topic: 'backtests',
    form: BacktestForm,
    start: (roles) => backtestOf({ ...firstBuild(roles), objective: 'margin' }),
  },
  simulation: {
    heading: 'Look closer',
    question: 'How reliable is this test?',
    help: 'Counts its false alarms and its catches on simulated data.',
    topic: 'simulations',
    form: SimulationForm,
    start: () => ({ kind: 'simulation' }),
  },
  describe: {
    question: 'What are these returns like?',
    help: 'Gives their return, risk and worth, and checks for dependence over time.',
    topic: 'results#what-are-these-returns-like',
    form: DescribeForm,
    start: ({ benchmark, investments, riskFree }) => ({
      kind: 'describe',
      series: [benchmark, ...investments],
      riskFree,
    }),
  },
}

export function questionOf(options: AnalysisInput): Question {
  if (isBacktest(options)) return QUESTIONS.backtest
  return QUESTIONS[options.kind === 'dominance' && options.distress ? 'distress' : options.kind]
}
