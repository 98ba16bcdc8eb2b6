package org.bimiinspector.internal.evidence.stored;

import java.time.Duration;
import java.util.List;
import org.bimiinspector.internal.base.Json;
import org.bimiinspector.internal.evidence.DnsAnswer;
import org.bimiinspector.internal.evidence.Exchange;
import org.bimiinspector.internal.evidence.Question;
import org.bimiinspector.internal.evidence.RecordType;
import org.jspecify.annotations.Nullable;

/**
 * A DNS answer as a snapshot's manifest and a case file store it.
 *
 * @param ttl in seconds
 * @param millis how long the answer took when it was recorded
 */
public record StoredLookup(
        String name,
        RecordType type,
        Result result,
        List<String> values,
        int ttl,
        @Nullable String cause,
        @Nullable String obstacle,
        long millis) {
    public enum Result {
        FOUND,
        NO_SUCH_NAME,
        UNAVAILABLE
    }

    public StoredLookup {
        name = Json.required("name", name);
        type = Json.required("type", type);
        values = Json.listed(values);
        if (Json.required("result", result) == Result.UNAVAILABLE) {
            cause = Json.required("cause", cause);
        }
    }

    public static StoredLookup of(Exchange.Lookup lookup) {
        DnsAnswer answer = lookup.answer();
        long millis = lookup.elapsed().toMillis();
        if (answer instanceof DnsAnswer.Unavailable unavailable) {
            return new StoredLookup(
                    lookup.name(),
                    lookup.type(),
                    Result.UNAVAILABLE,
                    List.of(),
                    0,
                    unavailable.cause(),
                    StoredObstacle.name(unavailable.obstacle()),
                    millis);
        }
        Duration ttl = answer instanceof DnsAnswer.Found found ? found.ttl() : ((DnsAnswer.NoSuchName) answer).ttl();
        Result result = answer instanceof DnsAnswer.Found ? Result.FOUND : Result.NO_SUCH_NAME;
        return new StoredLookup(
                lookup.name(),
                lookup.type(),
                result,
                answer.records(),
                (int) Math.min(ttl.toSeconds(), Integer.MAX_VALUE),
                null,
                null,
                millis);
    }

    Question question() {
        return new Question(name, type);
    }

    DnsAnswer answer() {
        return switch (result) {
            case FOUND -> new DnsAnswer.Found(values, Duration.ofSeconds(ttl));
            case NO_SUCH_NAME -> new DnsAnswer.NoSuchName(Duration.ofSeconds(ttl));
            case UNAVAILABLE ->
                new DnsAnswer.Unavailable(StoredObstacle.read(obstacle, String.valueOf(cause)), String.valueOf(cause));
        };
    }
}
