package org.bimiinspector.internal.check.auth.dmarc;

import java.util.ArrayList;
import java.util.List;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.base.PublicSuffixes;
import org.bimiinspector.internal.evidence.DnsAnswer;
import org.bimiinspector.internal.evidence.Evidence;
import org.bimiinspector.internal.evidence.Holdup;
import org.bimiinspector.internal.evidence.RecordType;
import org.bimiinspector.internal.rule.Exhibit;
import org.jspecify.annotations.Nullable;

/**
 * The DMARC records from a domain up to the root (RFC 9989 4.10). The walk never joins two registrants: a record at or
 * above a public suffix counts as having psd=y.
 *
 * @param registered the start's registered domain, by the public suffix list
 * @param records from the longest name to the shortest
 * @param crowded names with several records, which count as none
 * @param published all the text at each name that has any, where the domain's owner can change it
 * @param failure the lookup that kept the walk from finishing
 */
public record TreeWalk(
        DomainName start,
        DomainName registered,
        List<DmarcRecord> records,
        List<Exhibit.Dns> crowded,
        List<Exhibit.Dns> published,
        @Nullable Holdup failure) {
    private static final int MAX_LABELS_AFTER_START = 7;

    /** Announces the walk's lookups, so that a live source can make them all at once. */
    public static void expect(DomainName start, Evidence evidence) {
        for (int labels = start.labelCount(); labels > 0; labels = next(labels)) {
            evidence.expect(recordName(start.suffix(labels)), RecordType.TXT);
        }
    }

    public static TreeWalk from(DomainName start, Evidence evidence) {
        expect(start, evidence);
        DomainName registered = PublicSuffixes.registered(start);
        List<DmarcRecord> records = new ArrayList<>();
        List<Exhibit.Dns> crowded = new ArrayList<>();
        List<Exhibit.Dns> published = new ArrayList<>();
        for (int labels = start.labelCount(); labels > 0; labels = next(labels)) {
            DomainName domain = start.suffix(labels);
            String name = recordName(domain);
            DnsAnswer answer = evidence.txt(name);
            if (answer instanceof DnsAnswer.Unavailable unavailable) {
                return new TreeWalk(start, registered, records, crowded, published, new Holdup(name, unavailable));
            }
            if (!answer.records().isEmpty() && !isPublicSuffix(domain, registered)) {
                published.add(new Exhibit.Dns(name, answer.records()));
            }
            List<String> found = new ArrayList<>(answer.records());
            found.removeIf(text -> !DmarcRecord.isDmarc(text));
            if (found.size() > 1) {
                crowded.add(new Exhibit.Dns(name, found));
            } else if (found.size() == 1) {
                DmarcRecord record = DmarcRecord.parse(domain, found.get(0));
                records.add(record);
                if (record.role() != DmarcRecord.Role.UNSTATED || isPublicSuffix(domain, registered)) {
                    break;
                }
            }
        }
        return new TreeWalk(start, registered, records, crowded, published, null);
    }

    static String recordName(DomainName domain) {
        return "_dmarc." + domain;
    }

    private static int next(int labels) {
        return Math.min(labels - 1, MAX_LABELS_AFTER_START);
    }

    private static boolean isPublicSuffix(DomainName domain, DomainName registered) {
        return domain.labelCount() < registered.labelCount();
    }

    /** The organizational domain (RFC 9989 4.10.2). Meaningful only if the walk finished. */
    public DomainName organization() {
        if (records.isEmpty()) {
            return start;
        }
        DmarcRecord highest = records.get(records.size() - 1);
        if (isPublicSuffix(highest.domain(), registered)) {
            return registered;
        }
        return highest.role() == DmarcRecord.Role.PUBLIC_SUFFIX
                ? start.suffix(highest.domain().labelCount() + 1)
                : highest.domain();
    }

    public @Nullable DmarcRecord at(DomainName domain) {
        for (DmarcRecord record : records) {
            if (record.domain().equals(domain)) {
                return record;
            }
        }
        return null;
    }

    /** The record that applies to the start: its own, its organization's, or its public suffix's. */
    public @Nullable DmarcRecord applicable() {
        DmarcRecord own = at(start);
        if (own != null || records.isEmpty()) {
            return own;
        }
        DmarcRecord organization = at(organization());
        return organization != null ? organization : records.get(records.size() - 1);
    }
}
