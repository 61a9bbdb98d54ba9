import { listedThresholds } from '../../data/distress'
import { orderOf } from '../../dominance/criteria'
import { isIntegral } from '../../dominance/distances'
import { defaultOf } from '../../options/option'
import {
  costOfFigures,
  MICRO,
  NANO,
  overResamples,
  type Cost,
  type CostModel,
  type Size,
} from '../common/cost'
import { residualsShape, testsKeyOf, type DominanceOptions } from './options'
import { samplesOf } from './rows'

type Settings = Pick<
  DominanceOptions,
  'criterion' | 'resampling' | 'residuals' | 'distance' | 'contactSet' | 'numericalDelta' | 'distress'
>

/** For each row of a series in each resample. */
function costOfRefit({ residuals = {} }: Settings): number {
  const { factors, lags, garch, arma, refit = defaultOf(residualsShape.refit) } = residuals
  if (!refit) return 0
  return NANO * (arma ? 2800 : garch ? 1300 : factors || lags ? 250 : 0)
}

/** For each row of a pair in each resample. */
function costOfPass(settings: Settings): number {
  const { criterion, distance, contactSet, numericalDelta, resampling } = settings
  const order = orderOf(criterion)
  const isVectorised = !(isIntegral(distance) || contactSet || numericalDelta || costOfRefit(settings) > 0)
  if (!isVectorised) return 50 * NANO * Math.max(1, order - 1)
  return NANO * (order > 2 ? 7 * order : resampling.method === 'subsample' ? 7 : 1.2)
}

export function costOfComparison(settings: Settings, size: Size): Cost {
  const { rows, series } = size
  const pairs = (series * (series - 1)) / 2
  const thresholds = settings.distress ? listedThresholds(settings.distress).length : 1
  const [pass, refit] = [costOfPass(settings), costOfRefit(settings)]
  const resampled = overResamples(
    settings.resampling,
    rows,
    (length) => pairs * (0.1 * MICRO + length * pass) + series * length * (2 * NANO + refit),
  )
  return {
    serial: costOfFigures(size) + thresholds * pairs * 25 * MICRO,
    parallel: thresholds * (resampled + pairs * (45 + 0.15 * rows) * MICRO),
  }
}

export const dominanceCost: CostModel<DominanceOptions> = {
  sizeOf(options, sources) {
    const { samples } = samplesOf(options, sources)
    return {
      rows: Math.max(...samples.map(({ summary }) => summary.observations)),
      series: samples.flatMap(({ listed }) => listed).length,
    }
  },
  costOf: (options, size, remembers) =>
    remembers?.(testsKeyOf(options))
      ? { serial: costOfFigures(size), parallel: 0 }
      : costOfComparison(options, size),
}
