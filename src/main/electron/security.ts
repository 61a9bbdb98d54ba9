import { app, protocol, session } from 'electron'
import { loadPageFiles } from '../pageFiles'

const SCHEME = 'app'
const GRANTED = ['clipboard-read', 'clipboard-sanitized-write']

/** A scheme of its own gives the page a real origin and none of the reach of file:. */
export const APP_URL = `${SCHEME}://workbench/`

/** Must run before the app is ready. */
export function declareAppScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
}

/** Serves the page's own files, and refuses every other request, navigation, window and permission but the clipboard. */
export function lockDown(rendererFolder: string): void {
  const files = loadPageFiles(rendererFolder)
  protocol.handle(SCHEME, ({ url }) => {
    const file = files.get(new URL(url).pathname)
    return new Response(file?.body, { status: file ? 200 : 404, headers: file?.headers })
  })

  const { defaultSession } = session
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !url.startsWith(APP_URL) }))
  defaultSession.setPermissionRequestHandler((_contents, permission, decide) =>
    decide(GRANTED.includes(permission)),
  )
  defaultSession.setPermissionCheckHandler((_contents, permission) => GRANTED.includes(permission))
  // The spell checker would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])

  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  })
}
