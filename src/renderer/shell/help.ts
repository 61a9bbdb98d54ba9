import { helpAddress, type HelpTopic } from '@core/manual'
import { questionOf } from '../questions/questions'
import { useAnalyses } from '../stores/analyses'
import { useDrafts } from '../stores/drafts'
import { useProject } from '../stores/project'

/** A browser shows Help in a tab. Electron refuses the new window, and shows the address in its own Help window. */
export const openHelp = (topic: HelpTopic): void => void window.open(helpAddress(topic), 'help')

export function topicInView(): HelpTopic {
  const { selected } = useAnalyses()
  if (useDrafts().drafts.length > 0) return 'data'
  if (selected) return questionOf(selected.options).topic
  return useProject().isEmpty ? 'first-analysis' : 'choosing'
}
