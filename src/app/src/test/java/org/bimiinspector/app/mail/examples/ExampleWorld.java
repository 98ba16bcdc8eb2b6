package org.bimiinspector.app.mail.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.base.Spelling;
import org.bimiinspector.internal.base.ZoneLines;
import org.bimiinspector.internal.check.auth.Trust;
import org.bimiinspector.internal.check.signature.Algorithm;
import org.bimiinspector.internal.check.signature.SignatureKind;
import org.bimiinspector.internal.check.signature.SignatureWriter;
import org.bimiinspector.internal.check.signature.SigningKey;
import org.bimiinspector.internal.engine.Engine;
import org.bimiinspector.internal.engine.report.Policy;
import org.bimiinspector.internal.evidence.Evidence;
import org.bimiinspector.internal.evidence.stored.Snapshot;
import org.bimiinspector.internal.message.Address;
import org.bimiinspector.internal.message.Header;
import org.bimiinspector.internal.message.MailMessage;
import org.bimiinspector.internal.message.Submission;
import org.bimiinspector.internal.receiver.Receiver;
import org.bimiinspector.internal.receiver.ReceiverKey;
import org.bimiinspector.internal.receiver.ReceiverZone;
import org.bimiinspector.internal.receiver.Revocation;
import org.bimiinspector.internal.receiver.Signing;
import org.bimiinspector.testing.TestMark;
import org.bimiinspector.testing.TestPki;
import org.jspecify.annotations.Nullable;

/** The senders, the mark authority and the receiver behind the examples. Their private keys live only in memory. */
final class ExampleWorld {
    private static final Instant MARKS_FROM = Instant.parse("2026-02-02T00:00:00Z");
    private static final Instant MARKS_UNTIL = Instant.parse("2027-03-05T00:00:00Z");

    private final Path folder;
    private final TestPki pki = new TestPki("Examples");
    private final SigningKey receiverKey = SigningKey.generate(Algorithm.RSA_SHA256);
    private final Map<String, SigningKey> senderKeys = new HashMap<>();
    private final List<String> zone = new ArrayList<>();

    ExampleWorld(Path folder) throws IOException {
        this.folder = folder;
        write("mark-root.pem", pki.rootPem());
        serve(pki.crlUrl(), pki.crl());
    }

    static String logoUrl(String domain) {
        return "https://images." + domain + "/bimi/logo.svg";
    }

    static String markUrl(String domain) {
        return "https://images." + domain + "/bimi/mark.pem";
    }

    /** The logos are not generated: they are kept where the snapshot serves them. */
    Bytes logo(String domain) throws IOException {
        return Bytes.wrap(Files.readAllBytes(folder.resolve(webPath(logoUrl(domain)))));
    }

    TestMark mark(String domain, String organization) throws IOException {
        return pki.mark(domain, logo(domain)).organization(organization).valid(MARKS_FROM, MARKS_UNTIL);
    }

    void publish(String domain, String dmarcPolicy, Algorithm algorithm, @Nullable TestMark mark) throws IOException {
        SigningKey key = SigningKey.generate(algorithm);
        senderKeys.put(domain, key);
        zone.add(ZoneLines.txt(domain, "v=spf1 ip4:192.0.2.0/24 -all"));
        zone.add(ZoneLines.txt("_dmarc." + domain, "v=DMARC1; p=" + dmarcPolicy + "; rua=mailto:dmarc@" + domain));
        zone.add(keyLine(domain));
        zone.add(ZoneLines.txt(
                "default._bimi." + domain,
                "v=BIMI1; l=" + logoUrl(domain) + (mark == null ? "" : "; a=" + markUrl(domain))));
        if (mark != null) {
            serve(markUrl(domain), mark.pem());
        }
    }

    void retireKey(String domain) {
        zone.remove(keyLine(domain));
    }

    /** The letter, signed by its sender, as the receiver takes it in. */
    Bytes sent(Letter letter) throws BadInputException {
        MailMessage message = MailMessage.parse(letter.text());
        SigningKey key = senderKeys.get(letter.domain());
        String signature = SignatureWriter.sign(
                SignatureKind.DKIM,
                List.of(
                        "v=1",
                        "a=" + Spelling.of(key.algorithm()),
                        "d=" + letter.domain(),
                        "s=mail",
                        "t=" + letter.sent().getEpochSecond()),
                SignatureWriter.oversigned(
                        message.headers().all().stream().map(Header::name).toList(), message.headers()),
                message.headers(),
                message.body(),
                key);
        return prepend(letter.text(), letter.received("out." + letter.domain(), "192.0.2.25"), signature);
    }

    /** The letter after the receiver has checked and stamped it. */
    Bytes delivered(Letter letter, boolean signed) throws BadInputException {
        Signing signing = new Signing(
                ReceiverKey.of(receiverKey, "k1"),
                Address.parse(Examples.RECIPIENT).orElseThrow(),
                false);
        Evidence onDelivery = Snapshot.of(zoneText(), path -> Files.readAllBytes(folder.resolve("web/" + path)));
        Engine engine = new Engine(
                new Policy(Trust.NOTHING, List.of(pki.rootPem()), false, List.of()),
                onDelivery,
                Clock.fixed(letter.arrived(), ZoneOffset.UTC));
        return new Receiver(engine, Examples.RECEIVER)
                .stamp(Submission.of("letter", sent(letter)), signed ? signing : null)
                .message();
    }

    static Bytes prepend(Bytes message, String... fields) {
        return Bytes.utf8(String.join("\r\n", fields) + "\r\n" + message.asUtf8());
    }

    void saveMail(String fileName, Letter letter, Bytes message) throws IOException {
        write(
                "mail/" + fileName,
                prepend(
                        message,
                        "Return-Path: <bounces@" + letter.domain() + ">",
                        "Delivered-To: " + Examples.RECIPIENT));
    }

    void saveZone(String revokedDomain, String reason) throws IOException, BadInputException {
        zone.addAll(new ReceiverZone(DomainName.of("postbox.example"), "k1", reason)
                .publishing(receiverKey, List.of(Revocation.parse(revokedDomain))));
        write("dns.zone", Bytes.utf8(zoneText()));
    }

    private String zoneText() {
        return String.join("\n", zone) + "\n";
    }

    private String keyLine(String domain) {
        return ZoneLines.txt("mail._domainkey." + domain, senderKeys.get(domain).record("DKIM1"));
    }

    private void serve(String url, Bytes content) throws IOException {
        write(webPath(url), content);
    }

    private static String webPath(String url) {
        return "web/" + url.substring(url.indexOf("://") + 3);
    }

    private void write(String path, Bytes content) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        Files.write(file, content.array());
    }
}
