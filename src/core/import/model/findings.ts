import type { Problem } from './table'

/** Collects what the user must be told about a table while it is read. */
export class Findings {
  readonly warnings: string[] = []
  readonly problems: Problem[] = []

  warn(message: string): void {
    this.warnings.push(message)
  }

  /** Adds the findings of a part of the table, without repeating a warning. */
  include({ warnings, problems }: Findings): this {
    this.warnings.push(...warnings.filter((warning) => !this.warnings.includes(warning)))
    this.problems.push(...problems)
    return this
  }

  // Unlike a warning, a problem makes the table unusable until the file is fixed or `setting` is given.
  addProblem(message: string, setting?: Problem['setting']): void {
    this.problems.push(setting ? { message, setting } : { message })
  }
}
