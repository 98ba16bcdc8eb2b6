package org.bimiinspector.stamp;

import java.time.Instant;
import java.util.function.Supplier;
import org.bimiinspector.auth.Authentication;
import org.bimiinspector.auth.Delivery;
import org.bimiinspector.discovery.BimiResult;
import org.bimiinspector.evidence.Evidence;
import org.bimiinspector.publication.Publication;
import org.bimiinspector.publication.PublicationCheck;

/**
 * What the stamp is held against.
 *
 * @param today what the author domain publishes. Asking may cause lookups, so ask only when the answer matters.
 * @param recheck the result of our own re-check
 */
public record StampScene(
        Delivery delivery,
        Authentication auth,
        BimiResult recheck,
        Supplier<Publication> today,
        PublicationCheck checks,
        Evidence evidence,
        Instant at) {}
