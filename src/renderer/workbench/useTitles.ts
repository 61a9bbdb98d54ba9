import { computed, type ComputedRef } from 'vue'
import { distinctTitles } from '@core/analyses/titles'
import { questionOf } from '../questions/questions'
import { useAnalyses } from '../stores/analyses'

/** The title of each analysis in the list. No two are alike. */
export function useTitles(): ComputedRef<string[]> {
  const analyses = useAnalyses()
  return computed(() =>
    distinctTitles(
      analyses.all.map(({ options, document }) => ({
        title: options.title?.trim() || (document?.title ?? questionOf(options).question),
        options,
      })),
    ),
  )
}
