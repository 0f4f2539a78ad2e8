#!/bin/sh
# Makes the screenshots of the workbench, in both themes. Needs xvfb and ImageMagick.
set -eu
cd "$(dirname "$0")/../.."
shots=$(mktemp -d)
trap 'rm -rf "$shots"' EXIT

shoot() {
  GTK_THEME=$1 xvfb-run -a -s '-screen 0 1600x1000x24' ./mvnw -B -q verify -pl tests/org.volute.ui.tests -am \
    -Dtest=Screenshots -DfailIfNoTests=false -Dsurefire.failIfNoSpecifiedTests=false \
    -Dvolute.images="$shots" -Dvolute.theme="org.eclipse.e4.ui.css.theme.$2"
}
shoot Adwaita e4_default
shoot Adwaita:dark e4_dark

for name in new editor workbench compare-dark study; do
  convert "$shots/$name.png" -strip +dither -colors 255 "PNG8:docs/images/$name.png"
done
