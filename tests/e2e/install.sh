#!/usr/bin/env bash
# Installs code-server, which is the real VS Code workbench and extension host, and the browser driver. Its own install
# scripts download binaries, so they are skipped and the native modules are built here.
set -euo pipefail
cd "$(dirname "$0")"
stamp=node_modules/.installed
cmp -s package-lock.json "$stamp" && exit 0

export npm_config_nodedir="${npm_config_nodedir:-$(dirname "$(dirname "$(readlink -f "$(command -v node)")")")}"
npm ci --ignore-scripts
npm_config_build_from_source=true npm rebuild argon2
(
  cd node_modules/code-server/lib/vscode
  npm install --omit=dev --ignore-scripts
  npm rebuild @vscode/spdlog native-watchdog
  mkdir -p node_modules/@vscode/ripgrep/bin
  ln -sf "$(command -v rg)" node_modules/@vscode/ripgrep/bin/rg
)
cp package-lock.json "$stamp"
