# What the tests need beyond npm: gh, Chromium, ffmpeg, Deno, the Supabase CLI, a PostgreSQL server, an S3 server, age, exFAT and bagit.
# Sourced by .ci/run.

deno_version=2.9.6
# The one that Supabase runs.
edge_deno_version=2.1.4
supabase_version=3.5.0
bagit_version=1.9.0
scratch=$(mktemp -d)
chmod 755 "$scratch"
trap 'stop_postgres; stop_s3; rm -rf "$scratch"' EXIT

# These steps run in subshells, so the tests' variables come back through a file.
variables=$scratch/variables
give_tests() { printf 'export %s=%q\n' "$1" "$2" >>"$variables"; }

as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }
# PostgreSQL refuses to run as root.
as_postgres() { if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi; }
postgres_program() { find /usr/lib/postgresql -name "$1" -path '*/bin/*' 2>/dev/null | sort -V | tail -n 1; }

install_system_packages() {
  local missing=() program
  for program in gh chromium ffmpeg openssl age radosgw ceph-mon ceph-osd; do command -v "$program" >/dev/null || missing+=("$program"); done
  [ -n "$(postgres_program initdb)" ] || missing+=(postgresql)
  [ -x /usr/sbin/mkfs.exfat ] || missing+=(exfatprogs)
  [ -x /usr/sbin/mount.exfat-fuse ] || missing+=(exfat-fuse)
  python3 -c 'import ensurepip' 2>/dev/null || missing+=(python3-venv)
  [ "${#missing[@]}" != 0 ] || return 0
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Not a dependency of the workspace: `npm start` should not have to fetch it.
# The binary comes in a package of its own for each system, in the scope @NAME.
install_from_npm() {
  local variable=$1 name=$2 version=$3 folder=$scratch/$2-$3 program
  npm install --prefix "$folder" --no-save --no-audit --no-fund --ignore-scripts --loglevel=error "$name@$version"
  program=$(find "$folder/node_modules/@$name" -type f -name "$name" ! -path '*-musl/*' | head -n 1)
  chmod +x "$program"
  give_tests "$variable" "$program"
}

install_programs() {
  install_from_npm LABEL_VAULT_TEST_DENO deno "$deno_version"
  install_from_npm LABEL_VAULT_TEST_EDGE_DENO deno "$edge_deno_version"
  install_from_npm LABEL_VAULT_TEST_SUPABASE supabase "$supabase_version"
}

# Debian has no package of it, and not every machine reaches PyPI. Without it, its test is shown as skipped.
install_bagit() {
  local python=$scratch/bagit/bin/python
  if python3 -m venv "$scratch/bagit" &&
    timeout 120 "$python" -m pip install --quiet --disable-pip-version-check --retries 1 "bagit==$bagit_version"; then
    give_tests LABEL_VAULT_TEST_BAGIT "$python"
  else
    echo "pip could not install bagit, so Python's bagit will NOT validate the export in this run."
  fi
}

start_postgres() {
  local data=$scratch/postgres port
  port=$(node -e "const server = net.createServer().listen(0, '127.0.0.1', () => { process.stdout.write(String(server.address().port)); server.close(); })")
  mkdir "$data"
  [ "$(id -u)" != 0 ] || chown postgres "$data"
  as_postgres "$(postgres_program initdb)" --pgdata "$data" --username postgres --auth trust --encoding UTF8 --no-sync >/dev/null
  as_postgres "$(postgres_program pg_ctl)" start --pgdata "$data" --silent --wait --log "$data/log" -o "-F -h 127.0.0.1 -p $port -k $data"
  give_tests LABEL_VAULT_TEST_POSTGRES "postgres://postgres@127.0.0.1:$port/postgres"
}

stop_postgres() {
  [ ! -f "$scratch/postgres/postmaster.pid" ] || as_postgres "$(postgres_program pg_ctl)" stop --pgdata "$scratch/postgres" --silent --mode immediate
}

# Ceph takes longest, so the others are set up while it starts.
start_servers() {
  local address
  install_system_packages
  exec 3< <(exec bash .ci/ceph.sh)
  echo "$!" >"$scratch/s3.pid"
  install_bagit
  start_postgres
  read -r address <&3
  give_tests LABEL_VAULT_TEST_S3 "$address"
}

stop_s3() {
  [ ! -f "$scratch/s3.pid" ] || kill "$(cat "$scratch/s3.pid")" 2>/dev/null || true
}
