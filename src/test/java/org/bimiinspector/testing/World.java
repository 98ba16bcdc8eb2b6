package org.bimiinspector.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.bimiinspector.auth.Trust;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.DomainName;
import org.bimiinspector.base.ZoneLines;
import org.bimiinspector.batch.Context;
import org.bimiinspector.engine.Engine;
import org.bimiinspector.evidence.Combined;
import org.bimiinspector.evidence.DnsAnswer;
import org.bimiinspector.evidence.Evidence;
import org.bimiinspector.evidence.Snapshot;
import org.bimiinspector.evidence.WebAnswer;
import org.bimiinspector.message.Submission;
import org.bimiinspector.report.Inspection;
import org.bimiinspector.report.Policy;

/**
 * Made-up DNS and web files, and the user's policy, to inspect {@link Mail} in.
 *
 * <pre>{@code
 * World world = new World().certifiedBrand("brand.example");
 * Inspection inspection = world.inspect(Mail.from("news@brand.example").dkim("brand.example").received());
 * }</pre>
 */
public final class World {
    public static final Instant NOW = Instant.parse("2026-12-01T12:00:00Z");
    public static final TestPki PKI = new TestPki("Test");

    private final Map<String, List<String>> zone = new LinkedHashMap<>();
    private final Map<String, Bytes> web = new LinkedHashMap<>();
    private final Set<String> failing = new HashSet<>();
    private final List<DomainName> watched = new ArrayList<>();
    private Trust trust = Trust.NOTHING;
    private boolean strict;

    /** A valid logo whose colours follow its name. */
    public static Bytes logo(String name) {
        String tint = Bytes.utf8(name).sha256();
        return Bytes.utf8(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" version=\"1.2\" baseProfile=\"tiny-ps\" viewBox=\"0 0 96 96\">\n<title>"
                        + name + "</title>\n<rect width=\"96\" height=\"96\" fill=\"#" + tint.substring(0, 6)
                        + "\"/>\n<circle cx=\"48\" cy=\"48\" r=\"30\" fill=\"#fff\"/>\n<rect x=\"34\" y=\"34\" width=\"28\" height=\"28\" fill=\"#"
                        + tint.substring(6, 12) + "\"/>\n</svg>\n");
    }

    public static String logoUrl(String domain) {
        return "https://img." + domain + "/logo.svg";
    }

    public static String markUrl(String domain) {
        return "https://img." + domain + "/mark.pem";
    }

    /** An enforced DMARC policy and a DKIM key, with no BIMI record. */
    public World sender(String domain) {
        return txt("_dmarc." + domain, "v=DMARC1; p=reject")
                .txt("s1._domainkey." + domain, "v=DKIM1; " + Keys.tags(Keys.SENDER));
    }

    /** A sender with a self-asserted logo. */
    public World brand(String domain) {
        return sender(domain)
                .txt("default._bimi." + domain, "v=BIMI1; l=" + logoUrl(domain))
                .serve(logoUrl(domain), logo(domain));
    }

    public World certifiedBrand(String domain) {
        return certifiedBrand(domain, PKI.mark(domain, logo(domain)).organization("Brand Ltd"));
    }

    public World certifiedBrand(String domain, TestMark mark) {
        return brand(domain)
                .txt("default._bimi." + domain, "v=BIMI1; l=" + logoUrl(domain) + "; a=" + markUrl(domain))
                .serve(markUrl(domain), mark.pem())
                .serve(PKI.crlUrl(), PKI.crl());
    }

    /** Publishes {@link Keys#RECEIVER} under k1, as the MUA draft does. */
    public World receiver(String domain) {
        String name = "k1._local._bimi." + domain;
        zone.put("*." + name, List.of(ZoneLines.cname("*." + name, name)));
        return txt(name, "v=BIMI1; " + Keys.tags(Keys.RECEIVER));
    }

    /** Replaces a name's TXT records. With none, the name is gone. */
    public World txt(String name, String... records) {
        zone.put(
                name,
                Arrays.stream(records)
                        .map(record -> ZoneLines.txt(name, record))
                        .toList());
        return this;
    }

    public World lines(List<String> masterFileLines) {
        zone.put("lines " + zone.size(), masterFileLines);
        return this;
    }

    public World serve(String url, Bytes content) {
        web.put(url.substring(url.indexOf("://") + 3), content);
        return this;
    }

    /** Makes a name or a URL give no answer. */
    public World failing(String nameOrUrl) {
        failing.add(nameOrUrl);
        return this;
    }

    public World trust(Trust chosen) {
        trust = chosen;
        return this;
    }

    public World trust(String... receivers) {
        return trust(new Trust(List.of(receivers), false, null, null, null));
    }

    public World protect(String domain) {
        watched.add(DomainName.of(domain));
        return this;
    }

    public World strict() {
        strict = true;
        return this;
    }

    public String zoneText() {
        return zone.values().stream()
                .flatMap(List::stream)
                .map(line -> line + "\n")
                .collect(Collectors.joining());
    }

    public Evidence evidence() {
        Snapshot snapshot = Snapshot.of(
                zoneText(), path -> web.containsKey(path) ? web.get(path).toArray() : null);
        return new Combined(
                (name, type) ->
                        failing.contains(name) ? new DnsAnswer.Unavailable("SERVFAIL") : snapshot.lookup(name, type),
                (url, limit) -> failing.contains(url.toString())
                        ? new WebAnswer.Unavailable("HTTP 503")
                        : snapshot.fetch(url, limit));
    }

    public Context context() {
        try {
            return new Context(
                    new Engine(new Policy(trust, List.of(PKI.rootPem()), strict, watched)),
                    evidence(),
                    Clock.fixed(NOW, ZoneOffset.UTC));
        } catch (BadInputException bad) {
            throw new AssertionError(bad);
        }
    }

    public Inspection inspect(Mail mail, Submission.Circumstance... circumstances) {
        return inspect(mail.bytes(), circumstances);
    }

    public Inspection inspect(Bytes message, Submission.Circumstance... circumstances) {
        try {
            return context().inspect(new Submission("test.eml", message, Set.of(circumstances), null));
        } catch (BadInputException bad) {
            throw new AssertionError(bad);
        }
    }

    /** Writes a snapshot, with the mark root in it as mark-root.pem. */
    public Path save(Path folder) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve("dns.zone"), zoneText());
        Files.write(folder.resolve("mark-root.pem"), PKI.rootPem().array());
        for (Map.Entry<String, Bytes> file : web.entrySet()) {
            Path path = folder.resolve("web").resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue().array());
        }
        return folder;
    }
}
