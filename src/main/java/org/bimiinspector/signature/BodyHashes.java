package org.bimiinspector.signature;

import java.security.MessageDigest;
import java.util.HashMap;
import java.util.Map;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Digests;
import org.bimiinspector.message.Body;

/** The hashes of one message's body. Signatures that ask for the same one share a single pass. Not thread-safe. */
public final class BodyHashes {
    /** Stands for a signature with no l= tag. */
    public static final long WHOLE = Long.MAX_VALUE;

    /** A hash, and the length of the whole canonical body. */
    public record Hash(Bytes value, long bodyLength) {}

    private record Request(Canonicalization form, long limit, boolean feedEndsLine) {}

    private final Body body;
    private final boolean withheld;
    private final Map<Request, Hash> known = new HashMap<>();

    /** {@code withheld} says that the message has a body which is not at hand, so that no hash can match. */
    public BodyHashes(Body body, boolean withheld) {
        this.body = body;
        this.withheld = withheld;
    }

    public Body body() {
        return body;
    }

    public Hash hash(Canonicalization form, long limit) {
        return known.computeIfAbsent(new Request(form, limit, true), this::compute);
    }

    /** Holds a signature's bh= against the body. */
    public BodyMatch match(SignatureField field) {
        Bytes claimed = field.bodyHash();
        if (claimed == null) {
            return new BodyMatch(BodyMatch.State.NOT_SIGNED, null, 0);
        }
        if (withheld) {
            return new BodyMatch(BodyMatch.State.MISSING, null, 0);
        }
        Hash hash = hash(field.bodyForm(), field.length());
        if (!hash.value().equals(claimed)) {
            // A few senders sign, and deliver, a lone LF inside a line.
            Hash literal = known.computeIfAbsent(new Request(field.bodyForm(), field.length(), false), this::compute);
            hash = literal.value().equals(claimed) ? literal : hash;
        }
        if (hash.value().equals(claimed) && (field.length() == WHOLE || field.length() <= hash.bodyLength())) {
            return new BodyMatch(
                    BodyMatch.State.MATCHES, hash.value(), Math.max(0, hash.bodyLength() - field.length()));
        }
        return body.isBlank()
                ? new BodyMatch(BodyMatch.State.MISSING, null, 0)
                : new BodyMatch(BodyMatch.State.DIFFERS, hash.value(), 0);
    }

    private Hash compute(Request request) {
        MessageDigest digest = Digests.sha256();
        long[] total = {0};
        BodyCanonicalizer.write(body, request.form(), request.feedEndsLine(), (slice, length) -> {
            digest.update(slice, 0, (int) Math.max(0, Math.min(length, request.limit() - total[0])));
            total[0] += length;
        });
        return new Hash(Bytes.wrap(digest.digest()), total[0]);
    }
}
