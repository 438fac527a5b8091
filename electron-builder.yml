appId: org.panel8055.panel
directories:
  output: release
  buildResources: assets/icons
icon: assets/icons/icon.png
artifactName: panel8055-${version}-${os}-${arch}.${ext}

# Everything but serialport is bundled, and its packages follow from `dependencies`.
files:
  - dist/desktop/**
  - dist/renderer/**
  - dist/station/**
  - assets/icons/icon.png
  - assets/programs/**
  # Only tests use it. It is an optional dependency because its native build may fail.
  - '!node_modules/node-pty'

# Serialport ships Node-API binaries, which fit every Electron as they are.
npmRebuild: false

fileAssociations:
  - ext: PIM
    name: Part program
    mimeType: text/x-fagor-pim
    role: Viewer

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

linux:
  target: AppImage
  executableName: panel8055-desktop
  category: Engineering

mac:
  target: dmg
  category: public.app-category.productivity
