# A throwaway PostgreSQL for the tests, unless TEST_DATABASE_URL names one already, and PgBouncer.

postgres_bin() {
  { ls -d /usr/lib/postgresql/*/bin/initdb || command -v initdb; } 2>/dev/null |
    sort -V | tail -n 1 | xargs -r dirname || true
}

install_postgres() {
  local missing=()
  [[ -n ${TEST_DATABASE_URL:-} || -n $(postgres_bin) ]] || missing+=(postgresql)
  PATH=$PATH:/usr/sbin command -v pgbouncer >/dev/null || missing+=(pgbouncer)
  command -v openssl >/dev/null || missing+=(openssl)
  ((${#missing[@]} > 0)) || return 0
  if ((EUID != 0)); then
    echo "Install ${missing[*]}. TEST_DATABASE_URL can take the place of a local PostgreSQL." >&2
    return 1
  fi
  apt-get update -qq &&
    DEBIAN_FRONTEND=noninteractive \
      apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Runs one of PostgreSQL's programs, which refuse to run as root.
postgres_tool() {
  local command=("$(postgres_bin)/$1" "${@:2}")
  ((EUID != 0)) || command=(runuser -u postgres -- "${command[@]}")
  (cd "$postgres_folder" && "${command[@]}" >/dev/null)
}

stop_postgres() {
  postgres_tool pg_ctl --pgdata data --mode immediate stop || true
  rm -rf "$postgres_folder"
}

start_postgres() {
  [[ -z ${TEST_DATABASE_URL:-} ]] || return 0
  local port password
  port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => {
    console.log(String(s.address().port)); s.close(); })')
  password=$(node -p 'crypto.randomUUID()')

  postgres_folder=$(mktemp -d /tmp/latchkey-postgres.XXXXXX)
  trap stop_postgres EXIT
  echo "$password" >"$postgres_folder/password"
  ((EUID != 0)) || chown -R postgres "$postgres_folder"

  postgres_tool initdb --pgdata data --username latchkey --pwfile password \
    --auth scram-sha-256 --encoding UTF8 --locale C.UTF-8 --no-sync &&
    postgres_tool pg_ctl --pgdata data --log log --wait start \
      --options "-h 127.0.0.1 -p $port -k '' -c fsync=off" &&
    export TEST_DATABASE_URL="postgres://latchkey:$password@127.0.0.1:$port/postgres"
}
