appId: org.steward.console
productName: Steward
directories:
  output: dist
  buildResources: build
files:
  - out/**
  - '!**/node_modules/better-sqlite3-multiple-ciphers/{deps,src}/**'
asar: true
asarUnpack:
  - '**/*.node'
# The SQLite driver ships Node-API prebuilds, which need no rebuild for Electron.
npmRebuild: false
# No update feed: the console contacts nothing but its relay.
publish: null
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  enableCookieEncryption: true
  # Flipping a fuse breaks the signature that an Apple silicon binary needs to start.
  resetAdHocDarwinSignature: true
linux:
  target: tar.gz
  category: Office
mac:
  target: dmg
  category: public.app-category.productivity
win:
  target: nsis
