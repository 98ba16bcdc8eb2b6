package org.bimiinspector.ui.message;

import java.util.List;
import java.util.Locale;
import org.bimiinspector.api.Status;
import org.bimiinspector.base.Words;
import org.bimiinspector.evidence.DnsAnswer;
import org.bimiinspector.evidence.Exchange;
import org.bimiinspector.evidence.WebAnswer;

/**
 * One lookup or fetch, in words.
 *
 * @param kind the record type, or GET
 * @param lines the whole answer
 */
record Asked(String kind, String question, Status status, String answer, List<String> lines, String time) {
    static Asked of(Exchange exchange) {
        long millis = exchange.elapsed().toMillis();
        String time = millis == 0 ? "< 1 ms" : String.format(Locale.ROOT, "%,d ms", millis);
        return exchange instanceof Exchange.Lookup lookup ? of(lookup, time) : of((Exchange.Fetch) exchange, time);
    }

    private static Asked of(Exchange.Lookup lookup, String time) {
        String type = lookup.type().name();
        List<String> records = lookup.answer().records();
        if (!records.isEmpty()) {
            return new Asked(type, lookup.name(), Status.PASS, Words.count(records.size(), "record"), records, time);
        }
        if (lookup.answer() instanceof DnsAnswer.Unavailable unavailable) {
            return new Asked(type, lookup.name(), Status.WARN, "no answer", List.of(unavailable.cause()), time);
        }
        return lookup.answer() instanceof DnsAnswer.NoSuchName
                ? new Asked(type, lookup.name(), Status.SKIPPED, "no such name", List.of("NXDOMAIN"), time)
                : new Asked(
                        type,
                        lookup.name(),
                        Status.SKIPPED,
                        "no record",
                        List.of("The name has no " + type + " record."),
                        time);
    }

    private static Asked of(Exchange.Fetch fetch, String time) {
        String url = fetch.url().toString();
        WebAnswer answer = fetch.answer();
        if (answer instanceof WebAnswer.Body body) {
            return new Asked(
                    "GET",
                    url,
                    Status.PASS,
                    answer.describe(),
                    List.of("SHA-256 " + body.content().sha256()),
                    time);
        }
        return answer instanceof WebAnswer.Unavailable
                ? new Asked("GET", url, Status.WARN, "no answer", List.of(answer.describe()), time)
                : new Asked("GET", url, Status.FAIL, "failed", List.of(answer.describe()), time);
    }
}
