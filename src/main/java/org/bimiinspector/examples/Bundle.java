package org.bimiinspector.examples;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import org.bimiinspector.auth.Trust;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.batch.Context;
import org.bimiinspector.engine.Engine;
import org.bimiinspector.evidence.Snapshot;
import org.bimiinspector.report.Policy;
import org.jspecify.annotations.Nullable;

/** The copy of the {@code examples} folder inside the program, and the one context that trusts its root and receiver. */
final class Bundle {
    private static final String FOLDER = "bundled/";

    private static @Nullable Context context;

    private Bundle() {}

    static synchronized Context context() {
        if (context == null) {
            context = new Context(
                    engine(),
                    Snapshot.of(read("dns.zone").asUtf8(), path -> find("web/" + path)),
                    Clock.fixed(Examples.TIME, ZoneOffset.UTC));
        }
        return context;
    }

    static Bytes read(String path) {
        try {
            return Bytes.wrap(requireNonNull(find(path), () -> "the build lacks examples/" + path));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Engine engine() {
        Trust trust = new Trust(List.of(Examples.RECEIVER), false, null, null, null);
        try {
            return new Engine(new Policy(trust, List.of(read("mark-root.pem")), false, List.of()));
        } catch (BadInputException damaged) {
            throw new IllegalStateException("the build's examples/mark-root.pem is damaged", damaged);
        }
    }

    private static byte @Nullable [] find(String path) throws IOException {
        try (InputStream in = Bundle.class.getResourceAsStream(FOLDER + path)) {
            return in == null ? null : in.readAllBytes();
        }
    }
}
