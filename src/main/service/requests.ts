import * as z from 'zod'
import { documentFor, messageFor } from '@core/analyses/optionNames'
import { KINDS } from '@core/analyses/registry'
import type { Document } from '@core/document/model'
import { settle, type Failure, type Outcome } from '@core/errors'
import { checkFileSize } from '@core/import/model/limits'
import { withKeysEscaped, withKeysRestored } from '@core/plainData'
import { drawChartTask } from '@core/report/write'
import { parseSettings, settings } from '@core/schema'
import { LONG_RUN_SECONDS } from '@core/waiting'
import type { ProjectStore } from '../project/projectStore'
import { install } from '../project/stored'
import {
  REQUESTS,
  type Control,
  type OnProgress,
  type Replies,
  type RequestName,
  type RequestOutput,
} from './contract'
import { studyIn } from './heldStudies'
import { reportOn } from './reports'
import { openStudy, templateFrom } from './studyFiles'
import type { Workbench } from './workbench'

type Parsed = { [Name in RequestName]: RequestOutput<Name> }
type Handlers = {
  [Name in RequestName]: (input: Parsed[Name], control: Control) => Replies[Name] | Promise<Replies[Name]>
}

const SCHEMAS: { [Name in RequestName]: z.ZodType<Parsed[Name]> } = REQUESTS
const callSchema = settings({ id: z.int(), name: z.keyof(z.object(REQUESTS)), input: z.unknown() })

const UNASKED = { mostSeconds: LONG_RUN_SECONDS }

export type Answer = (call: unknown, control: Control) => Promise<Outcome<unknown>>

/** Validates what a page sends, whichever host carried it, and answers from the workbench. */
export function answerFrom(workbench: Workbench, exampleStudy: string, projects: ProjectStore): Answer {
  const handlers: Handlers = {
    addFile: ({ name, bytes }) => {
      checkFileSize(name, bytes.length)
      const file = workbench.files.add(name, bytes)
      return { file, sha256: workbench.files.hashOf(file) }
    },
    readPlace: ({ place }) => projects.read(place),
    openStudy: (held, { signal }) => studyIn(workbench, held, signal),
    preview: (entry, control) => workbench.preview(entry, control),
    openExample: async () => (await openStudy(exampleStudy, workbench.files)).study,
    run: async ({ data, analysis, portfolios, isAsked, ...definitions }, { signal, onProgress }) => {
      const shown = (document: Document): Document =>
        documentFor(
          'app',
          { data, analysis, ...definitions },
          { ...document, dataTables: undefined, bulkTable: undefined },
        )
      const progress: OnProgress = (share, soFar, status) =>
        onProgress?.(share, soFar && shown(soFar), status)
      const control = { signal, onProgress: onProgress && progress, ...(!isAsked && UNASKED) }
      return shown((await workbench.run(data, analysis, control, portfolios, definitions)).document)
    },
    distressScale: ({ data, analysis, portfolios, ...definitions }, control) =>
      workbench.distressScale(data, analysis, { ...control, ...UNASKED }, portfolios, definitions),
    forgetResults: () => (workbench.forgetResults(), null),
    report: ({ format, brief, ...work }, control) =>
      reportOn(workbench, work, { format, brief }, { ...control, ...UNASKED }),
    drawChart: (chart) => workbench.runner()(drawChartTask, chart),
    template: () => templateFrom(workbench, exampleStudy),
    track: (input) => projects.track(input).then(() => null),
    saveProject: (input) => projects.save(input),
    earlierWork: async () => ({ recent: projects.recent(), recoverable: await projects.recovery.list() }),
    recover: async ({ page }) => install(workbench, await projects.recovery.read(page)),
    discard: ({ page }) => projects.recovery.drop(page).then(() => null),
    changedSources: ({ sources, project }) => projects.sources.changes(sources, project),
  }
  const dispatch = <Name extends RequestName>(name: Name, input: unknown, control: Control) =>
    handlers[name](parseSettings(SCHEMAS[name], input, 'The request'), control)
  return async (sent, control) => {
    const call = withKeysRestored(sent)
    const outcome = await settle<unknown>(() => {
      const { name, input } = parseSettings(callSchema, call, 'The call')
      return dispatch(name, input, control)
    })
    return 'failure' in outcome ? { failure: inAppWords(outcome.failure, call) } : withKeysEscaped(outcome)
  }
}

/** Picks out the parts of a call that its error message needs. It is lenient, since the call itself may be faulty. */
const subjectSchema = z.object({
  input: z.object({
    file: z.unknown().optional(),
    data: z.unknown().optional(),
    mixes: z.unknown().optional(),
    removed: z.unknown().optional(),
    analysis: z.looseObject({ kind: z.enum(KINDS) }).optional(),
  }),
})

function inAppWords(failure: Failure, call: unknown): Failure {
  if (failure.kind !== 'input' && failure.kind !== 'long') return failure
  const { file, data = file, ...others } = subjectSchema.safeParse(call).data?.input ?? {}
  return { ...failure, message: messageFor('app', { data, ...others }, failure.message) }
}
