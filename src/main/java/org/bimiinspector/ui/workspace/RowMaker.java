package org.bimiinspector.ui.workspace;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bimiinspector.api.Verdict;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Memo;
import org.bimiinspector.batch.Context;
import org.bimiinspector.batch.Outcome;
import org.bimiinspector.engine.Engine;
import org.bimiinspector.evidence.Exchange;
import org.bimiinspector.lookalike.MetBrands;
import org.bimiinspector.lookalike.Sighting;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Lookalike;
import org.bimiinspector.report.ShownLogo;
import org.bimiinspector.ui.list.Findings;
import org.bimiinspector.ui.list.Row;

/**
 * Turns outcomes into rows, for one thread at a time. Messages from one sender rest on the same answers and logo, so
 * their rows share one copy of them.
 */
final class RowMaker {
    private static final int SHARED_VALUES = 20_000;

    private final Memo<Exchange, Exchange> exchanges = new Memo<>(SHARED_VALUES);
    private final Memo<History, Findings.Replay> replays = new Memo<>(SHARED_VALUES);
    private final Memo<Bytes, Bytes> logos = new Memo<>(SHARED_VALUES);
    private final Memo<Sighting, Sighting> sightings = new Memo<>(SHARED_VALUES);
    private final MetBrands brands = new MetBrands();
    private final List<Row> unsuspected = new ArrayList<>();
    private boolean metNewBrand;
    private boolean first = true;

    Row rowOf(Outcome outcome) {
        if (!(outcome instanceof Outcome.Inspected inspected)) {
            return Row.unreadable(outcome.source(), ((Outcome.Failed) outcome).cause());
        }
        metNewBrand |= brands.learn(inspected.inspection());
        Inspection inspection = brands.check(inspected.inspection());
        Sighting sighting = Sighting.of(inspection);
        ShownLogo logo = inspection.judgement().logo();
        Row row = Row.inspected(
                inspection,
                logo == null ? null : logos.get(logo.svg(), same -> same),
                new Findings(
                        inspected.locator(),
                        inspected.context(),
                        replayOf(inspection, inspected.context()),
                        sighting == null ? null : sightings.get(sighting, same -> same),
                        inspection.lookalike()));
        if (sighting != null && inspection.lookalike() == null && inspection.verdict() != Verdict.VERIFIED) {
            unsuspected.add(row);
        }
        return row;
    }

    /** The earlier rows whose senders imitate a brand that was met after them, each with its replacement. */
    Map<Row, Row> lookBack() {
        Map<Row, Row> changes = new HashMap<>();
        for (Row row : metNewBrand ? unsuspected : List.<Row>of()) {
            Lookalike found =
                    brands.find(requireNonNull(requireNonNull(row.findings()).sighting()));
            if (found != null) {
                changes.put(row, row.imitating(found));
            }
        }
        metNewBrand = false;
        unsuspected.removeIf(changes::containsKey);
        return changes;
    }

    /** A repeated answer keeps the time that it took when it was first asked for. */
    private Findings.Replay replayOf(Inspection inspection, Context context) {
        if (first) {
            first = false; // sharing is slow to start, and the first verdict must not wait for it
            return new Findings.Replay(context.replaying(inspection), inspection.exchanges());
        }
        List<Exchange> firsts = inspection.exchanges().stream()
                .map(exchange -> exchanges.get(untimed(exchange), unused -> exchange))
                .toList();
        return replays.get(
                new History(context.engine(), inspection.judgedAt(), firsts),
                unused -> new Findings.Replay(context.replaying(inspection), firsts));
    }

    private static Exchange untimed(Exchange exchange) {
        if (exchange instanceof Exchange.Lookup lookup) {
            return new Exchange.Lookup(lookup.name(), lookup.type(), lookup.answer(), Duration.ZERO);
        }
        Exchange.Fetch fetch = (Exchange.Fetch) exchange;
        return new Exchange.Fetch(fetch.url(), fetch.answer(), Duration.ZERO);
    }

    private record History(Engine engine, Instant judgedAt, List<Exchange> exchanges) {}
}
