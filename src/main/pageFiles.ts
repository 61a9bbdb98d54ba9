import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
}

const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

export interface PageFile {
  body: Buffer<ArrayBuffer>
  headers: Record<string, string>
}

/** Loads the renderer's files, keyed by address. A request only looks one up, so it cannot reach any other file. */
export function loadPageFiles(folder: string, address = ''): Map<string, PageFile> {
  return new Map(
    readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, PageFile][] => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return [...loadPageFiles(path, `${address}/${entry.name}`)]
      const headers = {
        'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
        'Content-Security-Policy': CONTENT_POLICY,
        'X-Content-Type-Options': 'nosniff',
        'Referrer-Policy': 'no-referrer',
        'Cache-Control': 'no-store',
      }
      return [
        [
          `${address}/${entry.name === 'index.html' ? '' : entry.name}`,
          { body: readFileSync(path), headers },
        ],
      ]
    }),
  )
}
