package org.bimiinspector.app.config;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bimiinspector.internal.base.Json;
import org.jspecify.annotations.Nullable;

/**
 * How this computer reaches the network. Whatever is null follows the system.
 *
 * @param resolver {@code HOST:PORT}, or an https URL for DNS over HTTPS
 * @param proxy {@link #NO_PROXY}, or a URL such as {@code http://user@proxy.example:3128}. A password in it holds for
 *     this run, and is never stored
 * @param tlsRoots files of TLS roots, trusted beside the system's
 */
public record Connectivity(
        @Nullable String resolver, @Nullable String proxy, List<Path> tlsRoots) {
    public static final Connectivity SYSTEM = new Connectivity(null, null, List.of());
    public static final String NO_PROXY = "none";

    public Connectivity {
        tlsRoots = Json.listed(tlsRoots);
    }

    public Connectivity withoutPassword() {
        return proxy == null
                ? this
                : new Connectivity(resolver, proxy.replaceFirst("(?s)^((?:\\w+://)?+[^:]*):.*@", "$1@"), tlsRoots);
    }

    /** These settings under the command line's: its resolver and proxy win, and its roots are added. */
    public Connectivity overriddenBy(Connectivity given) {
        Set<Path> roots = new LinkedHashSet<>(tlsRoots);
        roots.addAll(given.tlsRoots());
        return new Connectivity(
                given.resolver() == null ? resolver : given.resolver(),
                given.proxy() == null ? proxy : given.proxy(),
                List.copyOf(roots));
    }
}
