#!/usr/bin/env bash
# Installs Trunkwatch in an empty folder as a user would, and has it poll for 20 s on each supported Node.
# With no argument it installs the tarball from `npm pack`; with `git`, this clone's last commit.
set -euo pipefail
versions=(20 22 24 26)
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$checkout"

if [ "${1:-}" = git ]; then
  install=("git+file://$checkout")
else
  install=(--ignore-scripts "$scratch/$(npm pack --silent --pack-destination "$scratch")")
fi

mkdir "$scratch/user"
cd "$scratch/user"
npm install --prefix . --no-audit --no-fund "${install[@]}"
grep -q '^react ' node_modules/trunkwatch/dist/THIRD-PARTY-NOTICES.txt
grep -q '^fastify ' node_modules/trunkwatch/dist/THIRD-PARTY-NOTICES.txt

checks=()
for version in "${versions[@]}"; do
  node=$(npx --yes --package "node@$version" -- node -p process.execPath)
  "$node" "$checkout/scripts/check-installed.js" node_modules/trunkwatch/dist/trunkwatch.js "$version" &
  checks+=($!)
done
failed=0
for check in "${checks[@]}"; do wait "$check" || failed=1; done
exit $failed
