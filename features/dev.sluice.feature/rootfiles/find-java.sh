# shellcheck shell=sh
# Sets java_home to a Java 25, or fails. Results depend on the version, as they do in Stroom: zone names, for one.

is_java_25() {
    [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
    while read -r line; do
        case $line in JAVA_VERSION=\"25\" | JAVA_VERSION=\"25[.-]*) return 0 ;; esac
    done <"$1/release"
    return 1
}

# The first argument is the program that is needed, such as java or javac. A second is a folder to try before all others.
find_java() {
    for java_home in "${2:-}" "${JAVA_HOME:-}" /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
        is_java_25 "$java_home" "$1" && return
    done
    java_home=$(readlink -f "$(command -v "$1")" 2>/dev/null) && java_home=${java_home%/bin/*} &&
        is_java_25 "$java_home" "$1" && return
    # The command may be a stub or a version manager's shim, which is in no Java's own folder.
    java_home=$(command java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java\.home = //p') &&
        is_java_25 "$java_home" "$1" && return
    echo "sluice: Java 25 is needed, with its $1 command, and none was found. Install it, or set JAVA_HOME to it." >&2
    return 1
}
