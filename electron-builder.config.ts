import type { Configuration } from 'electron-builder'

export default {
  appId: 'org.dominanceworkbench.app',
  copyright: 'Copyright © 2026 The Dominance Workbench contributors',
  directories: { output: 'release', buildResources: 'resources' },
  icon: 'resources/icon.svg',
  artifactName: '${name}-${version}-${os}-${arch}.${ext}',
  // The app never looks for updates.
  publish: null,

  // Worker threads have had trouble loading from an archive.
  asar: false,
  // No dependency has native code but Piscina's optional one for thread priority, which is left out.
  npmRebuild: false,
  files: [
    'out/{main,preload,renderer}/**',
    'resources/example/**',
    'LICENSE',
    '!**/*.map',
    '!node_modules/@napi-rs{,/**}',
    '!node_modules/dejavu-fonts-ttf/ttf/!(DejaVuSansCondensed|DejaVuSansCondensed-Bold).ttf',
  ],

  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    // The app keeps no cookies, and encrypting them would make the system ask for the user's keychain.
    enableCookieEncryption: false,
    // Both need an archive.
    enableEmbeddedAsarIntegrityValidation: false,
    onlyLoadAppFromAsar: false,
  },

  fileAssociations: {
    ext: 'dominance',
    name: 'Dominance Workbench project',
    description: 'Dominance Workbench project',
    mimeType: 'application/x-dominance-project',
    role: 'Editor',
    rank: 'Owner',
  },

  win: { target: ['nsis', 'portable'] },
  // Analysts seldom have an administrator's rights, so the installer also offers to install for one user.
  nsis: {
    oneClick: false,
    allowToChangeInstallationDirectory: true,
    artifactName: '${name}-${version}-setup.${ext}',
  },
  portable: { artifactName: '${name}-${version}-portable.${ext}' },

  mac: {
    target: { target: 'dmg', arch: ['arm64', 'x64'] },
    category: 'public.app-category.finance',
    // Ad hoc. Setting fuses voids Electron's own signature, and Apple silicon runs nothing unsigned.
    identity: '-',
  },

  linux: {
    target: ['deb', 'AppImage'],
    category: 'Office;Finance',
    maintainer: 'The Dominance Workbench contributors',
    syncDesktopName: true,
  },
  // The default turns the sandbox off.
  appImage: { executableArgs: [] },
} satisfies Configuration
