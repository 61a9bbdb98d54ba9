import type { Problem } from './table'

/** Collects what the user must be told about a table while it is read. */
export class Findings {
  readonly warnings: string[] = []
  readonly problems: Problem[] = []

  warn(message: string): void {
    this.warnings.push(message)
  }

  bar(message: string, setting?: Problem['setting']): void {
    this.problems.push(setting ? { message, setting } : { message })
  }
}
