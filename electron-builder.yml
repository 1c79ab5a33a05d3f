appId: org.steward.console
productName: Steward
directories:
  output: dist
  buildResources: build
files:
  - out/**
  - '!out/cli'
  # The rest is bundled into out/.
  - '!node_modules/!(better-sqlite3-multiple-ciphers){,/**}'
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
icon: build/icon.png
linux:
  target: tar.gz
  category: Office
mac:
  target: dmg
  category: public.app-category.productivity
  hardenedRuntime: true
  # V8 needs to compile as it runs. Nothing else of the hardened runtime is given up.
  entitlements: build/entitlements.mac.plist
  entitlementsInherit: build/entitlements.mac.plist
win:
  target: nsis
nsis:
  # The data folder holds the only copy of the vault.
  deleteAppDataOnUninstall: false
