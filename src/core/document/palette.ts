/** The colours of a report on paper, as in page.css. */
export const PAPER = {
  text: '#1c232d',
  muted: '#566070',
  line: '#d9dee6',
  accent: '#0067a3',
  head: '#f3f5f8',
}

/** For verdicts, warnings and the user's notes. */
export const CALLOUTS = {
  finding: { bar: PAPER.accent, wash: '#eaf4fb' },
  open: { bar: PAPER.muted, wash: '#f3f5f8' },
  caution: { bar: '#9a5b00', wash: '#fdf4e3' },
  note: { bar: PAPER.line, wash: '#ffffff' },
}
export type Callout = keyof typeof CALLOUTS

export const MATRIX_FILLS = {
  better: '#7fbfe3',
  ahead: '#dfeff8',
  worse: '#f0b979',
  behind: '#fbeedd',
  mixed: '#dbdee2',
  plain: undefined,
}
