package org.bimiinspector.receiver;

import java.time.Instant;
import java.util.List;
import org.bimiinspector.auth.Trust;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.DomainName;
import org.bimiinspector.engine.Engine;
import org.bimiinspector.evidence.Combined;
import org.bimiinspector.evidence.Evidence;
import org.bimiinspector.evidence.Snapshot;
import org.bimiinspector.message.Address;
import org.bimiinspector.message.Submission;
import org.bimiinspector.signature.Algorithm;
import org.bimiinspector.signature.SigningKey;

/**
 * A message stamped with a throwaway key, and what it takes to inspect it.
 *
 * @param evidence the given evidence, with the throwaway key published in it
 * @param zone the records that publish that key
 */
public record TestStamp(Submission stamped, Engine engine, Evidence evidence, List<String> zone) {
    private static final DomainName RECEIVER = DomainName.of("receiver.test");
    private static final String SELECTOR = "test";

    /** As from any receiver, a message that does not pass gets results and no stamp. */
    public static TestStamp make(Submission submission, Engine engine, Evidence evidence, Instant at, boolean minimal)
            throws BadInputException {
        SigningKey key = SigningKey.generate(Algorithm.RSA_SHA256);
        Address recipient = new Address("developer", RECEIVER);
        Bytes stamped = new Receiver(engine, "mx." + RECEIVER)
                .stamp(submission, new Signing(new ReceiverKey(key, SELECTOR), recipient, minimal), evidence, at)
                .message();
        List<String> zone = new ReceiverZone(RECEIVER, SELECTOR, "").publishing(key, List.of());
        Evidence published = Snapshot.of(String.join("\n", zone) + "\n", path -> null);
        Evidence combined = new Combined(
                (name, type) -> (name.endsWith("." + RECEIVER) ? published : evidence).lookup(name, type),
                evidence::fetch);
        Trust trust = engine.policy().trust();
        return new TestStamp(
                Submission.of(submission.source() + " (test stamp)", stamped),
                engine.withTrust(new Trust(List.of(), false, recipient, trust.clientIp(), trust.helo())),
                combined,
                zone);
    }
}
