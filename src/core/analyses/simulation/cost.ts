import { isComparison } from '../../models/designs/catalogue'
import { sum } from '../../numeric'
import { costOfAdmissibility } from '../admissibility/cost'
import { onOneThread, type Cost, type CostModel, type Size } from '../common/cost'
import { costOfComparison } from '../dominance/cost'
import { costOfEfficiency } from '../efficiency/cost'
import { costOfSpanning } from '../spanning/cost'
import { populationSample } from './compute'
import { designPointsOf, experimentOf, resamplingAt, scenarioOf, type Experiment } from './experiment'
import type { SimulationOptions } from './options'

function costOfReplication(experiment: Experiment, size: Size): Cost {
  const { test, residuals, effort = 'standard' } = experiment
  if (isComparison(test))
    return costOfComparison(
      { ...experiment, residuals: { garch: residuals?.garch, lags: Number(residuals?.factor ?? 0) } },
      size,
    )
  if (test === 'spanning') return costOfSpanning(experiment, size)
  if (test === 'efficiency') return costOfEfficiency({ ...experiment, effort }, size)
  return costOfAdmissibility({ ...experiment, test, effort }, size)
}

function seriesSimulatedBy(experiment: Experiment): number {
  const { comparison, spanning, efficiency, admissibility } = scenarioOf(experiment)
  if (isComparison(experiment.test)) return comparison?.series.length ?? 2
  return (
    (spanning && [...spanning.assets, ...spanning.added]) ??
    (efficiency ?? admissibility)?.assets ??
    []
  ).length
}

export const simulationCost: CostModel<SimulationOptions> = {
  sizeOf(options, sources) {
    const experiment = experimentOf(options)
    const own = populationSample(options, sources)
    return {
      rows: Math.max(...options.sampleSizes),
      series: own?.listed.length ?? seriesSimulatedBy(experiment),
    }
  },
  costOf(options, { series }) {
    const experiment = experimentOf(options)
    const ofOneEach = designPointsOf(options).map(({ sampleSize: rows, blockSize }) =>
      onOneThread(
        costOfReplication(
          { ...experiment, resampling: resamplingAt(experiment, blockSize) },
          { rows, series },
        ),
      ),
    )
    return { serial: 0, parallel: options.replications * sum(ofOneEach) }
  },
}
