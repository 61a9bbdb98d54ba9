import { LRUCache } from 'lru-cache'
import type { AnalysisResult } from '@core/analyses/registry'
import type { Document } from '@core/document/model'
import { roomFor } from './cacheRoom'

/**
 * The importer's version, which rises with each release that reads some file differently.
 * Results of version 1 carry no number.
 */
export const READER = 2

export interface Finished {
  result: AnalysisResult
  document: Document
  /** The version of the product that computed the result. */
  computedBy: string
  /** The `READER` version under which the result's data were read, or last checked. */
  reader?: number
}

/** A result depends on nothing but its key, so a report or a project holds exactly what the screen showed. */
export class Results {
  private readonly recent = new LRUCache<string, Finished>(roomFor(100))
  /** The results of each page's current analyses, by page. They are kept however many other results come and go. */
  private readonly held = new Map<string, Map<string, Finished | undefined>>()

  get(key: string): Finished | undefined {
    return this.recent.get(key) ?? [...this.held.values()].map((results) => results.get(key)).find(Boolean)
  }

  set(key: string, finished: Finished): void {
    this.recent.set(key, finished)
    for (const results of this.held.values()) if (results.has(key)) results.set(key, finished)
  }

  hold(holder: string, keys: readonly (string | undefined)[]): void {
    this.held.set(
      holder,
      new Map(keys.flatMap((key) => (key === undefined ? [] : [[key, this.get(key)] as const]))),
    )
  }

  clear(): void {
    this.recent.clear()
    for (const results of this.held.values()) for (const key of results.keys()) results.set(key, undefined)
  }
}
