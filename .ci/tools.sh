# Real programs that some tests run against. A test whose program is missing is skipped, and says so.

tools=$PWD/.latchkey/tools
export PATH=$PATH:$tools/conda/bin:$tools/debian/usr/bin

install_oauth2_proxy() {
  command -v oauth2-proxy >/dev/null && return 0
  command -v micromamba >/dev/null || { echo "With no micromamba, oauth2-proxy is not installed." >&2; return 0; }
  micromamba create --yes --quiet --prefix "$tools/conda" --channel conda-forge oauth2-proxy >/dev/null
}

# Debian's package is only unpacked, since installing it would start a server.
install_promtool() {
  command -v promtool >/dev/null && return 0
  ((EUID == 0)) || { echo "Only root installs promtool." >&2; return 0; }
  mkdir -p "$tools/debian"
  (cd "$tools" && apt-get update -qq && apt-get download -qq prometheus 2>/dev/null && dpkg --extract prometheus_*.deb debian)
}
