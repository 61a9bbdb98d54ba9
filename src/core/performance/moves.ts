// How far each bootstrap draw moves a yearly sure log return P·θ, or the difference of two.
import { onMask } from '../data/distress'
import { Refitter } from '../models/refit'
import type { FittedModel } from '../models/residuals'
import { difference, range } from '../numeric'
import { Drawer, type Mask } from '../resampling/draws'
import type { BootstrapPlan } from '../resampling/plan'
import { randomStream } from '../resampling/random'
import type { Slice } from '../resampling/slices'
import { weightedSums, type RowValues } from '../resampling/weightedSums'
import { PowerUtility } from './powerUtility'

/** A refit can take a residual just past −100%, which has no logarithm. */
const LOWEST_RESIDUAL = -99.99

export interface Investment {
  /** In percent, on every row of its timeline. */
  returns: Float64Array
  timeline: number
  periodsPerYear: number
  /** For residuals that are estimated again in each draw. */
  model?: FittedModel
}

export interface Investments {
  investments: Investment[]
  /** For each timeline, the rows that count. */
  masks: Mask[]
}

/** The worth of `a` less that of `b`, by their positions. */
export interface Contrast {
  a: number
  b?: number
  riskAversion: number
}

export interface MovesJob extends Investments {
  contrasts: Contrast[]
  plan: BootstrapPlan
  seed: number
}

export const utilitiesOf = ({ investments, masks }: Investments): PowerUtility[] =>
  investments.map(({ returns, timeline }) => new PowerUtility(onMask(returns, masks[timeline])))

/** For each contrast, its move in each draw of the slice. */
export const movesOf = (job: MovesJob & Slice): Float64Array[] =>
  job.investments[0].model ? byRefitting(job) : byRowWeights(job)

/** A draw with the weights c moves θ by Σ c_t·ψ_t / T. */
function byRowWeights(job: MovesJob & Slice): Float64Array[] {
  const { investments, masks, contrasts } = job
  const utilities = utilitiesOf(job)
  const counts = masks.map((mask) => onMask(mask, mask).length)
  const columnOf = (terms: number[], riskAversion: number): RowValues => {
    const { timeline } = investments[terms[0]]
    const fill = (values: Float64Array): void => {
      terms.forEach((index, place) => {
        const scale = ((place === 0 ? 1 : -1) * investments[index].periodsPerYear) / counts[timeline]
        utilities[index].addInfluence(riskAversion, scale, values)
      })
      spreadOver(masks[timeline], counts[timeline], values)
    }
    return { timeline, fill }
  }
  // Two series on one timeline share a column, which halves the work.
  const columns = contrasts.map(({ a, b, riskAversion }) => {
    const isApart = b !== undefined && investments[a].timeline !== investments[b].timeline
    const terms = b === undefined ? [[a]] : isApart ? [[a], [b]] : [[a, b]]
    return terms.map((indices) => columnOf(indices, riskAversion))
  })
  const sums = weightedSums(columns.flat(), job)
  return columns.map(({ length }) => {
    const [ofA, ofB] = sums.splice(0, length)
    return length > 1 ? difference(ofA, ofB) : ofA
  })
}

/** Moves the first `count` values to the rows of the mask, in place. */
function spreadOver(mask: Mask, count: number, values: Float64Array): void {
  for (let row = mask.length - 1, left = count; row >= left; row--)
    values[row] = mask[row] === 1 ? values[--left] : 0
}

/** The error of the fitted slopes moves the residuals too, which row weights would miss. */
function byRefitting(job: MovesJob & Slice): Float64Array[] {
  const { investments, masks, contrasts, plan, seed, first, count } = job
  const drawers = masks.map((mask) => new Drawer(plan, mask))
  const refitters = investments.flatMap(({ model }) => (model ? new Refitter(model) : []))
  const yearly = (utilities: readonly PowerUtility[], index: number, riskAversion: number): number =>
    investments[index].periodsPerYear * utilities[index].sureLogReturn(riskAversion)
  const inSample = utilitiesOf(job)
  const centres = contrasts.map(({ a, b = a, riskAversion }) =>
    [a, b].map((index) => yearly(inSample, index, riskAversion)),
  )
  const moves = contrasts.map(() => new Float64Array(count))
  for (const offset of range(count)) {
    const draws = drawers.map((drawer, timeline) => {
      const random = randomStream(seed, first + offset, timeline)
      return { picks: drawer.pickRows(random), widening: drawer.widening(random) }
    })
    const utilities = investments.map(({ timeline }, index) => {
      const { picks } = draws[timeline]
      const { residuals } = refitters[index].onDraw(picks)
      const tested = residuals.filter((_, row) => masks[timeline][picks[row]] === 1)
      return new PowerUtility(tested.map((value) => Math.max(value, LOWEST_RESIDUAL)))
    })
    contrasts.forEach(({ a, b, riskAversion }, contrast) => {
      const moveOf = (index: number, side: number): number =>
        draws[investments[index].timeline].widening *
        (yearly(utilities, index, riskAversion) - centres[contrast][side])
      moves[contrast][offset] = moveOf(a, 0) - (b === undefined ? 0 : moveOf(b, 1))
    })
  }
  return moves
}
