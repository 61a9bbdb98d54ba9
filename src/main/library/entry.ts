// This file lists what the package exports, which docs/scripting.md describes.
// This folder imports by relative paths, since its declarations ship and cannot use the aliases.
export type { AnalysisInput, AnalysisResult, Kind, ResultOf } from '../../core/analyses/registry'
export type { DataEntry } from '../../core/data/entry'
export type { Mix } from '../../core/data/options'
export type { Source } from '../../core/data/source'
export { CancelledError, InputError } from '../../core/errors'
export type { Unit } from '../../core/import/model/table'
export { verdictsOf, type Block, type Document, type VerdictBlock } from '../../core/document/model'
export { analyse, present } from './analyse'
export { runStudy, type RunSettings, type StudyInput, type StudyOutcome } from './runStudy'
export { readSource, sourceFrom } from './sources'
