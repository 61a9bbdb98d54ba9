export const REPORT_FORMATS = ['pdf', 'docx', 'xlsx', 'html'] as const
export type ReportFormat = (typeof REPORT_FORMATS)[number]

export const REPORT_WORDS: Record<ReportFormat, string> = {
  pdf: 'PDF',
  docx: 'Word',
  xlsx: 'Excel',
  html: 'Web page',
}
