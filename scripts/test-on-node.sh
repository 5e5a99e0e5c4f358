#!/usr/bin/env bash
# Runs the tests of the last commit on another Node.js, by default the image's: scripts/test-on-node.sh [VERSION]
set -euo pipefail
cd "$(dirname "$0")/.."

version=${1:-$(sed -n 's/^ARG BASE_IMAGE=.*node:\([0-9]*\).*/\1/p' Dockerfile)}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

git clone --quiet . "$scratch/feedgate"
mkdir "$scratch/runtime"
cd "$scratch/runtime"
echo '{ "allowScripts": { "node": true } }' >package.json
npm install "node@$version"
export PATH="$scratch/runtime/node_modules/node/bin:$PATH"
# Native addons are compiled against this version's headers, which come in the same package.
headers=$(find "$scratch/runtime" -path '*/include/node/node.h' -print -quit)
export npm_config_nodedir=${headers%/include/node/node.h}

cd "$scratch/feedgate"
echo "Testing on Node.js $(node --version)"
npm ci
npm test
