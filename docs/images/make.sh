#!/bin/sh
# Makes the screenshots of the workbench, in both themes. Needs xvfb and ImageMagick.
set -eu
cd "$(dirname "$0")/../.."
shots=$(mktemp -d)
trap 'rm -rf "$shots"' EXIT

# The screenshots need neither the packaged product nor the other tests.
others='!releng/org.volute.product,!tests/org.volute.product.tests,!tests/org.volute.tests'
others="$others,!tests/org.volute.host.current,!tests/org.volute.host.oldest"

shoot() {
  GTK_THEME=$1 xvfb-run -a -s '-screen 0 1600x1000x24' ./mvnw -B -q clean verify -pl "$others" \
    -Dtest=Screenshots -DfailIfNoTests=false -Dsurefire.failIfNoSpecifiedTests=false \
    -Dvolute.images="$shots" -Dvolute.theme="org.eclipse.e4.ui.css.theme.$2"
}
shoot Adwaita e4_default
shoot Adwaita:dark e4_dark

for name in new editor orbits workbench compare-dark study; do
  convert "$shots/$name.png" -alpha off -strip +dither -treedepth 8 -colors 256 "PNG8:docs/images/$name.png"
done
