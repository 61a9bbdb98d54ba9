import type { Remedy } from '@core/data/checks/onSample'
import { namesIn, useData } from '../stores/data'
import { useDrafts } from '../stores/drafts'
import { useNotices } from '../stores/notices'

/** Takes the steps that a result offers under a warning of the data check, as one edit. */
export function takeRemedy(steps: Remedy['steps']): Promise<void> {
  const [data, drafts] = [useData(), useDrafts()] as const
  const concerned = data.sources.flatMap((source) => {
    const own = steps.filter(({ series }) => namesIn(source).includes(series))
    return own.length > 0 ? { source, added: own.flatMap(({ correction }) => correction ?? []) } : []
  })
  return drafts.whileBusy(async () => {
    const unmended = concerned.find(({ added }) => added.length === 0)
    if (unmended) return drafts.edit(unmended.source)
    const mended = await Promise.all(
      concerned.map(({ source: { id, entry }, added }) =>
        drafts.sourceOf({ ...entry, corrections: [...(entry.corrections ?? []), ...added] }, id),
      ),
    )
    mended.forEach(data.put)
    useNotices().confirm('The data are corrected for every analysis. Undo takes it back.')
  })
}
