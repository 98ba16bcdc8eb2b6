package org.bimiinspector.batch;

import java.time.Clock;
import java.time.ZoneOffset;
import org.bimiinspector.auth.Trust;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.engine.Engine;
import org.bimiinspector.evidence.Evidence;
import org.bimiinspector.lookalike.ProtectedBrands;
import org.bimiinspector.message.Submission;
import org.bimiinspector.report.Inspection;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an inspection takes but the message.
 *
 * @param caseNotice for a message from a case file: what to tell the user about whom that case trusts
 */
public record Context(
        Engine engine,
        Evidence evidence,
        Clock clock,
        @Nullable String caseNotice) {
    public Context(Engine engine, Evidence evidence, Clock clock) {
        this(engine, evidence, clock, null);
    }

    /** The whole inspection of one message, with the check against protected domains. */
    public Inspection inspect(Submission submission) throws BadInputException {
        return ProtectedBrands.check(engine.inspect(submission, evidence, clock.instant()), engine, evidence);
    }

    /** For trying another client address, or trusting an attached message's results. */
    public Context withTrust(Trust trust) {
        return new Context(engine.withTrust(trust), evidence, clock, caseNotice);
    }

    /** The context that gives this very inspection again, with no network. Small enough to keep for each row of a list. */
    public Context replaying(Inspection inspection) {
        return new Context(
                engine,
                new ReplayedEvidence(inspection.exchanges()),
                Clock.fixed(inspection.judgedAt(), ZoneOffset.UTC),
                caseNotice);
    }
}
