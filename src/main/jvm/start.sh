# Sourced by the launchers of the checkout and of the Linux packages. They set:
#   java, jar, examples   what to run, and the folder of examples
#   jvm                   this folder
#   archive, cache        the command line's class archive, and a folder for the window's
#
# Archives of loaded classes (AppCDS) halve the start. Without them, the program only starts more slowly.

# Learns the classes from an offline run. The archive is static, because a dynamic one leaves picocli's old classes out.
make_archive() {
    set --
    # Eight times, so that the run is long enough to load what a mailbox does.
    for _ in 1 2 3 4 5 6 7 8; do set -- "$@" "$examples/mail"; done
    {
        BIMI_INSPECTOR_CONFIG=$archive.no-settings "$java" "@$jvm/options" -Xshare:off \
            "-XX:DumpLoadedClassList=$archive.$$.list" -jar "$jar" inspect "$@" --json \
            --snapshot "$examples" --at 2026-09-15T12:00:00Z --mark-root "$examples/mark-root.pem" &&
            "$java" -Xshare:dump "-XX:SharedClassListFile=$archive.$$.list" "-XX:SharedArchiveFile=$archive.$$" -cp "$jar" &&
            mv -f "$archive.$$" "$archive"
    } >/dev/null 2>&1 </dev/null || { rm -f "$archive" && touch "$archive"; }
    rm -f "$archive.$$" "$archive.$$.list"
}

opens_window() {
    case ${1:-} in
        inspect | domain | logo | mark | stamp | receiver | rules | completion | -h | --help | -V | --version) false ;;
        *) [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] || [ "$(uname)" != Linux ] ;;
    esac
}

start() {
    if [ ! "$archive" -nt "$jar" ] && [ -w "${archive%/*}" ]; then make_archive; fi

    window=$cache/window.jsa
    if [ ! -s "$archive" ]; then
        set -- -jar "$jar" "$@"
    elif ! opens_window "$@" || [ ! -w "$cache" ]; then
        set -- "-XX:SharedArchiveFile=$archive" -jar "$jar" "$@"
    elif [ "$window" -nt "$archive" ]; then
        set -- "-XX:SharedArchiveFile=$archive:$window" -jar "$jar" "$@"
    else
        # Only a real window shows which classes it needs, so the first one writes its archive as it closes.
        set -- "-XX:SharedArchiveFile=$archive" "-XX:ArchiveClassesAtExit=$window" -jar "$jar" "$@"
    fi
    if [ -t 2 ]; then set -- -Dbimi.stderr.terminal=true "$@"; fi
    exec "$java" "@$jvm/options" "-XX:CompilerDirectivesFile=$jvm/jit.json" ${BIMI_JAVA_OPTIONS:-} "$@"
}
