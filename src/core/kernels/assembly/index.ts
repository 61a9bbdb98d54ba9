export { mark, markBlocks, sumBlocks } from './blocks'
export { walkCurved } from './curvedPass'
export { keepPositive, linearPeak, tabulateSlopes } from './hingePeak'
export {
  greatestOfHigher,
  keepsSides,
  leastOfHigher,
  leastOutsideContact,
  mixColumns,
  subtractCurve,
} from './infimumGap'
export { addMoments } from './leads'
export { mergeSorted, sortValues } from './sort'
export { extendRowRanges, markThresholds, stepBound, stepPeak } from './stepPeak'
export { walkStraight } from './straightPass'
export { weighPicks } from './tile'
export { walkWhole } from './wholePass'
