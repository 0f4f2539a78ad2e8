#!/bin/sh
# Runs Maven >= 3.9 (Tycho 4 needs it). An older system mvn is used once, to fetch the pinned Maven.
set -eu
version=3.9.16
home="${XDG_CACHE_HOME:-$HOME/.cache}/volute-maven/apache-maven-$version"
if [ ! -x "$home/bin/mvn" ]; then
  command -v mvn >/dev/null || { echo "mvnw: install Maven (3.6.3 or newer) first" >&2; exit 1; }
  case $(cd / && mvn -B -v 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p') in
    3.9.*|3.[1-9][0-9].*) exec mvn "$@" ;;
  esac
  mkdir -p "${home%/*}"
  tmp=$(mktemp -d "${home%/*}/tmp.XXXXXX")
  trap 'rm -rf "$tmp"' EXIT
  # Run outside the project: the old Maven must not load .mvn/extensions.xml or the Tycho poms.
  (cd "$tmp" && mkdir .mvn && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2)
  tar -xzf "$tmp/apache-maven-$version-bin.tar.gz" -C "$tmp"
  [ -d "$home" ] || mv "$tmp/apache-maven-$version" "$home"
  rm -rf "$tmp"
fi
exec "$home/bin/mvn" "$@"
