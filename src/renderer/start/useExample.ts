import { request } from '../host/request'
import { useAnalyses } from '../stores/analyses'
import { useData } from '../stores/data'
import { useDrafts } from '../stores/drafts'

export function useExample(): () => Promise<void> {
  const [data, drafts, analyses] = [useData(), useDrafts(), useAnalyses()] as const
  return () =>
    drafts.whileBusy(async () => {
      const study = await request('openExample', {})
      for (const entry of study.data) data.put(await drafts.sourceOf(entry))
      study.analyses.forEach(analyses.add)
      analyses.selectedId = analyses.all[0].id
    })
}
