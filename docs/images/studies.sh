#!/bin/sh
# Runs the studies of docs/studies.md and photographs the first figure of each report. Needs Chromium and ImageMagick.
set -eu
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

picture() {
  ./volute sweep "examples/$2.volute" --vary "$3" --out "$work/$1" --quiet
  sed 's|</style>|body { padding: 8px; } body > :not(figure:first-of-type) { display: none; }&|' \
    "$work/$1/report.html" >"$work/$1.html"
  chromium --headless --no-sandbox --hide-scrollbars --window-size=1108,700 --screenshot="$work/$1.png" "file://$work/$1.html"
  convert "$work/$1.png" -trim +repage -bordercolor white -border 12 -strip +dither -colors 64 "PNG8:docs/images/$1.png"
}
picture front gto-geo-fuel objective.days=119:200:1
picture calendar gto-geo-time epochOffsetDays=0:364:1
picture dose electric-gto-geo limits.maxProtonFluence=2e11:3.8e11:2e10
