import { reactive, ref, shallowRef, watch } from 'vue'
import type { AnalysisInput } from '@core/analyses/registry'
import type { Document } from '@core/document/model'
import { explainFailure, settle, type Failure } from '@core/errors'
import type { RunStatus } from '@core/waiting'
import type { OnProgress, RequestInput } from '@main/service/contract'
import { request } from '../host/request'
import { keepNamesReadable } from './keepNamesReadable'

/** A run waits this long before it starts, so that a user can tick several boxes in a row. */
const SETTLING_MILLISECONDS = 120

export interface Running extends RunStatus {
  status: 'running'
  progress: number
  startedAt: number
  reportedAt: number
}

export type RunState =
  | Running
  | { status: 'done' | 'cancelled' }
  /** It would take long, and so waits to be asked. The message gives the estimate. */
  | { status: 'waiting'; message: string }
  | { status: 'failed'; kind: Failure['kind']; message: string }

interface Requests {
  runOf: (options: AnalysisInput) => RequestInput<'run'>
  /** The part of the request that the numbers depend on. The rest can change only the result's words. */
  inputsOf: (options: AnalysisInput) => unknown
}

function stateAfter(failure: Failure): RunState {
  const { kind, message } = failure
  return kind === 'long'
    ? { status: 'waiting', message }
    : { status: 'failed', kind, message: explainFailure(failure) }
}

/**
 * An analysis that runs again whenever its options or the data change, unless that would take long. The last document
 * stays until the next.
 */
export function liveAnalysis(id: number, initial: AnalysisInput, { runOf, inputsOf }: Requests) {
  const options = ref(initial)
  const document = shallowRef<Document>()
  /** This is true if the document shows the finished part of the current run, rather than an earlier run. */
  const isPartial = ref(false)
  const state = ref<RunState>({ status: 'cancelled' })
  let current: AbortController | undefined
  let lastSent = ''

  async function run({ isAsked = false } = {}): Promise<void> {
    current?.abort()
    const { signal } = (current = new AbortController())
    const startedAt = performance.now()
    const onProgress: OnProgress = (progress, soFar, status) => {
      state.value = { ...status, status: 'running', progress, startedAt, reportedAt: performance.now() }
      if (soFar) [document.value, isPartial.value] = [soFar, true]
    }
    isPartial.value = false
    onProgress(0)
    await new Promise((resolve) => setTimeout(resolve, SETTLING_MILLISECONDS))
    if (signal.aborted) return
    const input = runOf(options.value)
    lastSent = JSON.stringify(input)
    const outcome = await settle(() => request('run', { ...input, isAsked }, { signal, onProgress }))
    if (signal.aborted) return
    isPartial.value = false
    state.value = 'value' in outcome ? { status: 'done' } : stateAfter(outcome.failure)
    if (state.value.status !== 'waiting') document.value = 'value' in outcome ? outcome.value : undefined
  }

  function cancel(): void {
    current?.abort()
    state.value = { status: 'cancelled' }
  }

  const isOutdated = (): boolean =>
    state.value.status === 'done' && JSON.stringify(runOf(options.value)) !== lastSent
  const watchers = [
    keepNamesReadable(() => [options.value]),
    watch(
      () => JSON.stringify(inputsOf(options.value)),
      () => run(),
      { immediate: true },
    ),
    // New words wait until the run is done, and then come from the cache. So they undo no work, and no cancelling.
    watch(isOutdated, (isSo) => isSo && run()),
  ]

  function dispose(): void {
    for (const stop of watchers) stop()
    cancel()
  }

  return reactive({ id, options, document, isPartial, state, run, cancel, dispose })
}

export type LiveAnalysis = ReturnType<typeof liveAnalysis>
