import { backtestErrors } from './backtestErrors'
import { publishedBacktest } from './bruni'
import { distances, harderDistances } from './distances'
import { autoregression, garchSystem } from './efficiencyDesigns'
import { fixedMixes } from './fixedMixes'
import { distressPower, distressSize, fourPortfolios, fourStocks } from './gonzaloOlmo'
import { headlines, headlineVariants, manyHeadlines } from './headlines'
import type { Table } from './lab'
import { manyNormals, pairDesigns, twoIndices } from './lintonMaasoumiWhang'
import { ownMoments } from './lintonPostWhang'
import { market, rolling } from './marketEfficiency'
import { boundaries, defaults, harderData, otherMethods, shortSamples, subsampling } from './reliability'
import { spanning } from './spanning'

export const TABLES: Table[] = [
  headlines,
  manyHeadlines,
  headlineVariants,
  defaults,
  harderData,
  shortSamples,
  otherMethods,
  subsampling,
  boundaries,
  distances,
  harderDistances,
  fixedMixes,
  spanning,
  publishedBacktest,
  backtestErrors,
  pairDesigns,
  manyNormals,
  twoIndices,
  autoregression,
  garchSystem,
  market,
  rolling,
  distressSize,
  distressPower,
  fourStocks,
  fourPortfolios,
  ownMoments,
]
