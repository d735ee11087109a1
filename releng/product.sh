# shellcheck shell=sh
# What ./sluice and the scripts here know about the built product. They set $root first.

built=${root:?}/.build
# shellcheck disable=SC2034
products=$root/releng/dev.sluice.product/target/products/dev.sluice.product
# shellcheck disable=SC2034
case $(uname) in Darwin) host=macosx ;; *) host=linux ;; esac
# shellcheck source=features/dev.sluice.feature/rootfiles/find-java.sh
. "$root/features/dev.sluice.feature/rootfiles/find-java.sh"

# A training run makes the cache of loaded classes that halves the start of every command. A product works without it.
train() {
    (cd "$1" && SLUICE_OPTS=-XX:AOTCacheOutput=training.aot ./sluice run "$root/examples/web-access" --log-format json \
        --output /dev/null >/dev/null 2>&1) || true
    [ ! -f "$1/training.aot" ] || mv "$1/training.aot" "$1/runner.aot"
}

sources() {
    (cd "$root" && find pom.xml .mvn bundles examples features releng target-platform \
        \( -name target -o -name test -o -name dev.sluice.ui.tests -o -name '.polyglot.*' -o -name pom.tycho \) -prune \
        -o -type f "$@" -print)
}

# A changed file is newer than the stamp; an added, removed or renamed one changes the list that the stamp sums.
is_current() {
    [ -x "$built/current/sluice" ] && [ -z "$(sources -newer "$built/current/stamp")" ] &&
        [ "$(sources | sort | cksum)" = "$(cat "$built/current/stamp")" ]
}
