package org.bimiinspector.app.ui.list;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.bimiinspector.app.mail.files.Locator;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.check.lookalike.Lookalike;
import org.bimiinspector.internal.check.lookalike.Sighting;
import org.bimiinspector.internal.engine.Engine;
import org.bimiinspector.internal.engine.report.Inspection;
import org.bimiinspector.internal.evidence.Exchange;
import org.bimiinspector.internal.message.Submission;
import org.jspecify.annotations.Nullable;

/**
 * What a row keeps of its inspection: enough to make the whole of it again without asking the network.
 *
 * @param engine what it was inspected in, for trying something new on the message
 * @param lookalike whom the sender imitates, if anyone
 */
public record RowResult(
        Locator locator,
        Engine engine,
        Replay replay,
        @Nullable Sighting sighting,
        @Nullable Lookalike lookalike) {
    Inspection inspectAgain(Submission message) throws BadInputException {
        Inspection again = replay.engine().inspect(message).withExchanges(replay.exchanges());
        return again.lookalike() != null ? again : again.withWeakLookalike(lookalike);
    }

    /** The inspection itself, once, if it was kept for a row that is shown as soon as it is listed. */
    public @Nullable Inspection takeUnshown() {
        Inspection kept = replay.unshown().getAndSet(null);
        return kept != null && Objects.equals(kept.lookalike(), lookalike) ? kept : null;
    }

    RowResult withLookalike(Lookalike found) {
        return new RowResult(locator, engine, replay, sighting, found);
    }

    /** The answers that an inspection got, and the engine that gives them again. Rows share one where they can. */
    public record Replay(Engine engine, List<Exchange> exchanges, AtomicReference<@Nullable Inspection> unshown) {
        public Replay(Engine engine, List<Exchange> exchanges) {
            this(engine, exchanges, new AtomicReference<>());
        }
    }
}
