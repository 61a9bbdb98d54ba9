// The entry of a process that runs the pool's tasks on files, one at a time.
import { toFailure } from '@core/errors'
import runJob, { type Job } from '../pool/worker'

const { parentPort } = process

parentPort.on('message', ({ data }: { data: Job }) => {
  runJob(data)
    .then((outcome) => parentPort.postMessage(outcome))
    // An output that cannot be copied must not leave its run waiting.
    .catch((error: unknown) => parentPort.postMessage({ failure: toFailure(error) }))
})
