package org.bimiinspector.batch;

import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalDouble;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Memo;
import org.bimiinspector.casefile.CaseFile;
import org.bimiinspector.casefile.RecordedMessage;
import org.bimiinspector.engine.Engine;
import org.bimiinspector.report.Policy;
import org.bimiinspector.source.Item;
import org.bimiinspector.source.MessageSource;
import org.jspecify.annotations.Nullable;

/** The messages of a case file, each with the evidence, time and policy that it was recorded with. */
final class CaseJobs implements Jobs {
    private final MessageSource source;
    private final String notice;
    private final Context fallback;
    private final Memo<Policy, Optional<Engine>> engines = new Memo<>(16);

    /** The file stays open for as long as a locator needs it. {@code fallback} only accompanies unreadable items. */
    CaseJobs(CaseFile file, String label, Context fallback) {
        this.source = file.source(label);
        this.notice = label + ": " + file.notice();
        this.fallback = fallback;
    }

    @Override
    public @Nullable Job next() {
        Item item = source.next();
        if (!(item instanceof Item.Message message && message.locator() instanceof RecordedMessage recorded)) {
            return item == null ? null : new Job(item, fallback);
        }
        try {
            Engine engine = engines.get(recorded.policy(), CaseJobs::engine)
                    .orElseThrow(() -> new BadInputException("has a damaged mark root in its policy"));
            return new Job(
                    item, new Context(engine, recorded.evidence(), Clock.fixed(recorded.at(), ZoneOffset.UTC), notice));
        } catch (BadInputException damaged) {
            return new Job(new Item.Unreadable(item.source(), String.valueOf(damaged.getMessage())), fallback);
        }
    }

    @Override
    public OptionalDouble progress() {
        return source.progress();
    }

    @Override
    public void close() {
        source.close();
    }

    private static Optional<Engine> engine(Policy policy) {
        try {
            return Optional.of(new Engine(policy));
        } catch (BadInputException damaged) {
            return Optional.empty();
        }
    }
}
