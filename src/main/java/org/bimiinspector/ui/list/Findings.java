package org.bimiinspector.ui.list;

import java.util.List;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.batch.Context;
import org.bimiinspector.evidence.Exchange;
import org.bimiinspector.lookalike.Sighting;
import org.bimiinspector.message.Submission;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Lookalike;
import org.bimiinspector.source.Locator;
import org.jspecify.annotations.Nullable;

/**
 * What a row keeps of its inspection: enough to make the whole of it again without asking the network.
 *
 * @param context what it was inspected in, for trying something new on the message
 * @param lookalike whom the sender imitates, if anyone
 */
public record Findings(
        Locator locator,
        Context context,
        Replay replay,
        @Nullable Sighting sighting,
        @Nullable Lookalike lookalike) {
    Inspection inspectAgain(Submission message) throws BadInputException {
        Inspection again = replay.context().inspect(message).withExchanges(replay.exchanges());
        return lookalike == null || again.lookalike() != null ? again : again.withLookalike(lookalike, List.of());
    }

    Findings withLookalike(Lookalike found) {
        return new Findings(locator, context, replay, sighting, found);
    }

    /** The answers that an inspection got, and the context that gives them again. Rows share one where they can. */
    public record Replay(Context context, List<Exchange> exchanges) {}
}
