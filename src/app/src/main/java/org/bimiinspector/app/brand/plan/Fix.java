package org.bimiinspector.app.brand.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.evidence.RecordType;
import org.bimiinspector.internal.rule.BrandRule;
import org.bimiinspector.internal.rule.Exhibit;
import org.bimiinspector.internal.rule.Rule;
import org.bimiinspector.internal.rule.Step;
import org.jspecify.annotations.Nullable;

/**
 * One thing to do.
 *
 * @param title a few words, as a command
 * @param action whole sentences
 * @param required whether it stands between the domain and its logo; otherwise it is advice
 * @param findings the steps that it answers, at least one
 */
public record Fix(
        Topic topic,
        String title,
        String action,
        boolean required,
        List<Step> findings,
        List<Caution> cautions,
        @Nullable DnsChange change,
        @Nullable HostedFile upload) {
    /** It is required if one of its findings is a failure. */
    static Fix of(Topic topic, String title, String action, List<Step> findings) {
        return new Fix(
                topic,
                title,
                action,
                findings.stream().anyMatch(Step::failed),
                List.copyOf(findings),
                List.of(),
                null,
                null);
    }

    Fix requiredIf(boolean blocksLogo) {
        return new Fix(topic, title, action, blocksLogo, findings, cautions, change, upload);
    }

    Fix cautionIf(boolean applies, Caution caution) {
        return applies
                ? new Fix(
                        topic,
                        title,
                        action,
                        required,
                        findings,
                        Stream.concat(cautions.stream(), Stream.of(caution)).toList(),
                        change,
                        upload)
                : this;
    }

    Fix publishing(DnsChange records) {
        return new Fix(topic, title, action, required, findings, cautions, records, upload);
    }

    Fix uploading(HostedFile file) {
        return new Fix(topic, title, action, required, findings, cautions, change, file);
    }

    public Rule rule() {
        return findings.get(0).rule();
    }

    /** Whether something must be made sure of first, which can take weeks. */
    public boolean waits() {
        return cautions.stream().anyMatch(Caution::waits);
    }

    public @Nullable TxtRecord record() {
        return change == null ? null : change.record();
    }

    /** Every caution in full, or null if there is none. */
    public @Nullable String caution() {
        return cautions.isEmpty() ? null : cautions.stream().map(Caution::text).collect(Collectors.joining(" "));
    }

    /** The record as a master-file line, with its cautions in a comment on that same line. */
    public @Nullable String zoneLine() {
        if (change == null) {
            return null;
        }
        String line = change.record().zoneLine();
        return cautions.isEmpty()
                ? line
                : line + " ; CAUTION: " + cautions.stream().map(Caution::brief).collect(Collectors.joining(" "));
    }

    /** The records that it replaces or, if it gives no new one, those in which the fault lies. */
    public List<OldRecord> oldRecords() {
        if (change != null) {
            return change.replaces();
        }
        Set<OldRecord> records = new LinkedHashSet<>();
        for (Step step : findings) {
            if (step.exhibit() instanceof Exhibit.Dns dns) {
                RecordType type = step.rule() == BrandRule.CAA ? RecordType.CAA : RecordType.TXT;
                dns.records().forEach(value -> records.add(new OldRecord(dns.name(), type, value)));
            }
        }
        return List.copyOf(records);
    }

    /** What was found, each sentence once, with its line where it has one. */
    public List<String> reasons() {
        Map<String, String> reasons = new LinkedHashMap<>();
        for (Step step : findings) {
            String place = step.exhibit() instanceof Exhibit.SvgPosition at && (at.line() > 1 || at.column() > 1)
                    ? "Line " + at.line() + ": "
                    : "";
            reasons.putIfAbsent(step.message(), place + step.message());
        }
        return List.copyOf(reasons.values());
    }

    /** The whole fix as text to paste into a mail or a ticket. */
    public String asText() {
        List<String> lines = new ArrayList<>(List.of(title, action));
        if (!cautions.isEmpty()) {
            lines.add("CAUTION: " + caution());
        }
        if (change != null) {
            change.replaces().forEach(old -> lines.add("Delete: " + old.describe()));
            lines.addAll(List.of(
                    "Name: " + change.record().name(),
                    "Type: TXT",
                    "Value: " + change.record().text()));
        }
        return lines.stream().map(SafeText::line).collect(Collectors.joining("\n"));
    }
}
