#!/usr/bin/env bash
# Installs Trunkwatch in an empty folder as a user would, and runs its demo.
# With no argument it installs the tarball from `npm pack`; with `git`, this clone's last commit.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap '[ -z "${demo:-}" ] || { kill "$demo" || true; wait; }; rm -rf "$scratch"' EXIT
cd "$checkout"

if [ "${1:-}" = git ]; then
  package="git+file://$checkout"
else
  package="$scratch/$(npm pack --silent --pack-destination "$scratch")"
fi

# Offer better-sqlite3 the binary that the checkout has, in place of a download or minutes of compiling.
prebuild=$(node -p '`better-sqlite3-v${require("better-sqlite3/package.json").version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`')
tar -czf "$scratch/$prebuild" -C node_modules/better-sqlite3 build/Release/better_sqlite3.node
export npm_config_better_sqlite3_local_prebuilds="$scratch"

mkdir "$scratch/user"
cd "$scratch/user"
npm install --prefix . "$package"
grep -q '^react ' node_modules/trunkwatch/dist/THIRD-PARTY-NOTICES.txt
grep -q '^fastify ' node_modules/trunkwatch/dist/THIRD-PARTY-NOTICES.txt

node_modules/.bin/trunkwatch demo --port 0 --no-history >demo.log &
demo=$!
for _ in $(seq 300); do
  url=$(grep -om1 'http://[0-9.:]*' demo.log) && break
  kill -0 "$demo"
  sleep 1
done

expect() {
  curl --fail --silent --show-error --compressed --output reply "$url$1"
  grep -q "$2" reply || { echo "$1 does not hold $2" >&2; exit 1; }
}
expect / '<div id="root"'
expect "$(grep -om1 '/assets/app-[^"]*\.js' reply)" import
expect /api/v1/trunks 'Trk/'
expect /api/docs/static/swagger-ui-bundle.js SwaggerUIBundle
expect /metrics trunkwatch_trunk_health
echo "The installed package runs its demo."
