import { app, protocol, session, type WebContents, type WebPreferences } from 'electron'
import { HELP_FOLDER } from '@core/manual'
import { loadPageFiles } from '../pageFiles'

const SCHEME = 'app'
const GRANTED = ['clipboard-read', 'clipboard-sanitized-write']

/** A custom scheme gives the page a real origin, without the access to local files that file: has. */
export const APP_URL = `${SCHEME}://workbench/`

const isHelpUrl = (url: string): boolean => url.startsWith(APP_URL + HELP_FOLDER)

/** For every window. */
export const SAFE_PREFERENCES: WebPreferences = {
  contextIsolation: true,
  sandbox: true,
  nodeIntegration: false,
  spellcheck: false,
  devTools: !app.isPackaged,
}

/** Must run before the app is ready. */
export function prepareChromium(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  // Chromium's sandbox does not work for root, who must pass --no-sandbox.
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox()
  // DNS look-ups and proxy discovery bypass the request filter, so they are turned off here. Newer
  // Chromium takes the better-known ~NOTFOUND for a name, and tries to resolve it.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ^NOTFOUND')
  app.commandLine.appendSwitch('no-proxy-server')
  // A new session's spell checker starts to download its dictionary at once.
  app.on('session-created', (created) => {
    created.setSpellCheckerEnabled(false)
    created.setSpellCheckerLanguages([])
  })
}

/** Serves the page's own files, and refuses every other request, download, window and permission but the clipboard. */
export function lockDown(rendererFolder: string, showHelp: (url: string) => void): void {
  const files = loadPageFiles(rendererFolder)
  protocol.handle(SCHEME, ({ url }) => {
    const file = files.get(new URL(url).pathname)
    return new Response(file?.body, { status: file ? 200 : 404, headers: file?.headers })
  })

  const { defaultSession } = session
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !url.startsWith(APP_URL) }))
  defaultSession.on('will-download', (event) => event.preventDefault())
  const isGranted = (contents: WebContents | null, permission: string): boolean =>
    contents?.getURL() === APP_URL && GRANTED.includes(permission)
  defaultSession.setPermissionRequestHandler((contents, permission, decide) =>
    decide(isGranted(contents, permission)),
  )
  defaultSession.setPermissionCheckHandler(isGranted)

  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event, url) => {
      if (!isHelpUrl(contents.getURL()) || !isHelpUrl(url)) event.preventDefault()
    })
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(({ url }) => {
      if (isHelpUrl(url)) setImmediate(showHelp, url)
      return { action: 'deny' }
    })
  })
}
