import { z } from 'zod'
import { settle, type Outcome } from '@core/errors'
import { checkFileSize } from '@core/import/limits'
import { parseSettings, settings } from '@core/schema'
import { REQUESTS, type Control, type Replies, type RequestName } from './contract'
import { openStudy } from './disk'
import type { Workbench } from './workbench'

type Parsed = { [Name in RequestName]: z.output<(typeof REQUESTS)[Name]> }
type Handlers = {
  [Name in RequestName]: (input: Parsed[Name], control: Control) => Replies[Name] | Promise<Replies[Name]>
}

const SCHEMAS: { [Name in RequestName]: z.ZodType<Parsed[Name]> } = REQUESTS
const callSchema = settings({ id: z.int(), name: z.keyof(z.object(REQUESTS)), input: z.unknown() })

export type Answer = (call: unknown, control: Control) => Promise<Outcome<unknown>>

/** Validates what a page sends, whichever host carried it, and answers from the workbench. */
export function answerFrom(workbench: Workbench, exampleStudy: string): Answer {
  const handlers: Handlers = {
    addFile: ({ name, bytes }) => {
      checkFileSize(name, bytes.length)
      return { file: workbench.files.add(name, bytes) }
    },
    keepFiles: ({ files }) => {
      workbench.files.keepOnly(files)
      return null
    },
    preview: (entry, control) => workbench.preview(entry, control),
    openExample: async () => (await openStudy(exampleStudy, workbench.files)).study,
    run: async ({ data, analysis, portfolios }, control) =>
      (await workbench.run(data, analysis, control, portfolios)).document,
    distressScale: ({ data, analysis, portfolios }, control) =>
      workbench.distressScale(data, analysis, control, portfolios),
    report: (study, control) => workbench.report(study, control),
  }
  const dispatch = <Name extends RequestName>(name: Name, input: unknown, control: Control) =>
    handlers[name](parseSettings(SCHEMAS[name], input, 'The request'), control)
  return (call, control) =>
    settle<unknown>(() => {
      const { name, input } = parseSettings(callSchema, call, 'The call')
      return dispatch(name, input, control)
    })
}
