# shellcheck shell=sh
# What ./sluice and releng/build both know about the built product. They set $root first.

built=${root:?}/.build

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
