import type { Configuration } from 'electron-builder';

// A Debian package must name both. The project has neither yet, so these use a reserved domain.
const HOMEPAGE = 'https://lambda-sx.example';
const MAINTAINER = 'The Lambda-SX Studio maintainers <maintainers@lambda-sx.example>';

export default {
  appId: 'app.lambda-sx.studio',
  extraMetadata: { homepage: HOMEPAGE },
  directories: { output: 'release', buildResources: 'build' },
  artifactName: 'lambda-sx-studio-${version}-${arch}.${ext}',
  icon: 'build/icon.png',
  publish: null,

  // Every library is inside these bundles.
  files: [
    'dist/{electron,preload,worker}.{cjs,licences.md}',
    'dist/icon.png',
    'dist/renderer/**',
    'LICENSE',
  ],
  npmRebuild: false,
  asar: true,

  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    loadBrowserProcessSpecificV8Snapshot: false,
    // The app sets no cookie, and encrypting them would ask for the user's keychain.
    enableCookieEncryption: false,
    // Flipping fuses voids the signature without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: true,
  },

  fileAssociations: [
    {
      ext: 'lsx',
      name: 'Lambda-SX document',
      description: 'Lambda-SX document',
      mimeType: 'text/x-lambda-sx',
      role: 'Editor',
    },
  ],

  // The default needs libfuse 2, which current systems lack, and always turns the sandbox off.
  toolsets: { appimage: '1.0.3' },
  linux: {
    target: ['AppImage', 'deb'],
    // `lambda-sx` is the command line.
    executableName: 'lambda-sx-studio',
    category: 'Science',
    maintainer: MAINTAINER,
  },
  mac: { target: 'dmg', category: 'public.app-category.education' },
  win: { target: 'nsis' },
  // The installer registers file associations only for the whole machine.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
} satisfies Configuration;
