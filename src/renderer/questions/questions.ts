import type { Component } from 'vue'
import type { AnalysisInput, Kind } from '@core/analyses/registry'
import DominanceForm from './DominanceForm.vue'
import EfficiencyForm from './EfficiencyForm.vue'
import type { OptionsOf } from './options'
import type { Roles } from './series'

interface Question<Options extends AnalysisInput> {
  question: string
  help: string
  form: Component
  /** Options that give a first verdict without any typing. */
  start(roles: Roles): Options
}

export const QUESTIONS: { [Named in Kind]: Question<OptionsOf<Named>> } = {
  dominance: {
    question: 'Which of these is better?',
    help: 'Compares two or more series for a whole class of investors.',
    form: DominanceForm,
    start: ({ benchmark, investments, riskFree }) => ({
      kind: 'dominance',
      criterion: 2,
      series: [benchmark, ...investments.slice(0, 1)],
      riskFree,
      resampling: {},
    }),
  },
  efficiency: {
    question: 'Is this portfolio best for every investor?',
    help: 'Tests one portfolio against every mix of a set of assets.',
    form: EfficiencyForm,
    start: ({ benchmark, investments, riskFree }) => ({
      kind: 'efficiency',
      criterion: 2,
      benchmark,
      assets: investments,
      riskFree,
      resampling: {},
    }),
  },
}
