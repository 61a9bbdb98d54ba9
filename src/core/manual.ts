/** The pages of docs/ that the app shows as its help, in the order of its menu. */
export const MANUAL = {
  'first-analysis': 'A first analysis',
  choosing: 'Choosing a test',
  results: 'Reading a result',
  efficiency: 'Testing a portfolio',
  spanning: 'Adding assets',
  portfolios: 'Building portfolios',
  backtests: 'Backtests',
  simulations: 'Simulations',
  data: 'Preparing data',
  excel: 'Working with Excel',
  reports: 'Reports',
  projects: 'Projects',
  glossary: 'Glossary',
  methods: 'Methods',
  evidence: 'Evidence',
  performance: 'Speed',
  studies: 'Studies and the command line',
  scripting: 'Scripting',
  install: 'Installing',
}

export type ManualPage = keyof typeof MANUAL
export const MANUAL_PAGES = Object.keys(MANUAL) as ManualPage[]

/** A page, or a section of one. */
export type HelpTopic = ManualPage | `${ManualPage}#${string}`

/** What Help's search finds: a heading, and the plain text from there to the next one. */
export interface HelpSection {
  /** The page's name in the menu. */
  page: string
  heading: string
  /** Relative to any Help page. */
  address: string
  text: string
}

export const HELP_FOLDER = 'help/'

/** Relative to the app's own page. */
export const helpAddress = (topic: HelpTopic): string => HELP_FOLDER + topic.replace(/#|$/, '.html$&')
