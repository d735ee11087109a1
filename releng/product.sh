# shellcheck shell=sh
# What ./sluice and the scripts here know about the built product. They set $root first.

built=${root:?}/.build
# shellcheck disable=SC2034
products=$root/releng/dev.sluice.product/target/products/dev.sluice.product
# shellcheck disable=SC2034
tools=$root/releng/dev.sluice.tools/target
# shellcheck disable=SC2034
case $(uname) in Darwin) host=macosx ;; *) host=linux ;; esac
# shellcheck source=features/dev.sluice.feature/rootfiles/find-java.sh
. "$root/features/dev.sluice.feature/rootfiles/find-java.sh"

# A training run makes the cache of loaded classes that halves the start of every command. A product works without it.
# The arguments are the product, and optionally a command to run it under.
train() {
    (cd "$1" && SLUICE_OPTS=-XX:AOTCacheOutput=training.aot ${2:-} ./sluice run "$root/examples/web-access" --log-format json \
        --output /dev/null >/dev/null 2>&1) || true
    [ ! -f "$1/training.aot" ] || mv "$1/training.aot" "$1/runner.aot"
}

# Prints the checksum, size and name of each file that a product is built from, and the folder that they lie in.
checksums() {
    (cd "$root" && echo "0 0 $root" && find pom.xml .mvn bundles examples features target-platform \
        releng/assemble releng/build releng/compiler.prefs releng/dev.sluice.* \
        \( \( -name target -o -name test -o -name bin -o -name '.[!m]*' \) ! -path '*/src/*' ! -path 'examples/*' \
        -o -name dev.sluice.ui.tests -o -name pom.tycho -o -name '*~' -o -name '.*.sw?' \) -prune \
        -o -type f -exec cksum {} +) | LC_ALL=C sort
}

is_current() {
    [ -x "$built/current/sluice" ] && checksums | cmp -s - "$built/current/checksums"
}
