package org.bimiinspector.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.KeyPair;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Digests;

/** A message under construction. Its signer is written from RFC 6376, and shares no code with the product's. */
public final class Mail {
    public static final String DELIVERED = "Fri, 20 Nov 2026 09:30:05 +0000";
    public static final String RECIPIENT = "inbox@isp.example";
    public static final String RECEIVER = "mx.isp.example";

    private final List<String> fields = new ArrayList<>();
    private String body = "Hello,  world. \r\n\r\nThat is all.\r\n";

    private Mail() {}

    /** From, To, Subject and Date, and a short body. */
    public static Mail from(String from) {
        return new Mail()
                .add("Date: " + DELIVERED)
                .add("Subject: Winter news")
                .add("To: " + RECIPIENT)
                .add("From: " + from);
    }

    /** Puts a whole field on top. */
    public Mail add(String field) {
        fields.add(0, field);
        return this;
    }

    public Mail remove(String name) {
        fields.removeIf(field -> named(field, name));
        return this;
    }

    /** Changes text in the headers and the body, which must be there. */
    public Mail replace(String text, String replacement) {
        assertThat(toString()).contains(text);
        fields.replaceAll(field -> field.replace(text, replacement));
        body = body.replace(text, replacement);
        return this;
    }

    public Mail body(String text) {
        body = text;
        return this;
    }

    public Mail received() {
        return add("Received: from out.esp.example (out.esp.example [192.0.2.25])\r\n by " + RECEIVER
                + " with ESMTPS\r\n for <" + RECIPIENT + ">; " + DELIVERED);
    }

    /** Results by {@link #RECEIVER}. */
    public Mail results(String results) {
        return add("Authentication-Results: " + RECEIVER + "; " + results);
    }

    public Mail stamp(String domain, Bytes logo) {
        return add("BIMI-Indicator: "
                        + Base64.getMimeEncoder().encodeToString(logo.array()).replace("\r\n", "\r\n "))
                .add("BIMI-Location: v=BIMI1; l=" + World.logoUrl(domain));
    }

    /** Signs every header so far with {@link Keys#SENDER}, under the selector s1. */
    public Mail dkim(String domain, String... moreTags) {
        String names = fields.stream()
                .map(field -> field.substring(0, field.indexOf(':')))
                .collect(Collectors.joining(":"));
        return sign(
                "DKIM-Signature",
                Keys.SENDER,
                "v=1; a=rsa-sha256; c=relaxed/relaxed; d=" + domain + "; s=s1; " + String.join("", moreTags) + "h="
                        + names,
                true);
    }

    /** Adds BIMI-Receiver-Information, and signs the stamp, From and the body as isp.example with {@link Keys#RECEIVER}. */
    public Mail receiverSigned(String brand) {
        return receiverSigned(
                brand + ".k1",
                RECIPIENT,
                "BIMI-Location:BIMI-Selector:BIMI-Receiver-Information:BIMI-Indicator:From",
                true);
    }

    public Mail receiverSigned(String selector, String recipient, String names, boolean signBody) {
        String[] parts = recipient.split("@");
        return add("BIMI-Receiver-Information: date: " + DELIVERED + " ;\r\n rcpt: "
                        + Bytes.utf8(parts[0]).sha256() + "@" + parts[1])
                .sign(
                        "BIMI-Receiver-Signature",
                        Keys.RECEIVER,
                        "v=BIMI1; c=relaxed/relaxed; d=" + parts[1] + "; s=" + selector + "; h=" + names,
                        signBody);
    }

    /** Adds a signature with these tags, reading c=, l= and h= from them, and appending bh= and b=. */
    public Mail sign(String header, KeyPair key, String tags, boolean signBody) {
        String[] forms = (tag(tags, "c", "simple") + "/simple").split("/");
        String canonicalBody = canonicalBody(body, forms[1].equals("relaxed"));
        canonicalBody = canonicalBody.substring(
                0, Math.min(canonicalBody.length(), Integer.parseInt(tag(tags, "l", "999999999"))));
        String field = header + ": " + tags + ";\r\n "
                + (signBody ? "bh=" + Base64.getEncoder().encodeToString(sha256(canonicalBody)) + "; " : "") + "b=";
        return add(field + Keys.sign(key, signedText(field, forms[0].equals("relaxed"))));
    }

    /** What a signature field with an empty b= signs in this message. */
    private String signedText(String signature, boolean relaxed) {
        List<String> left = new ArrayList<>(fields);
        Collections.reverse(left);
        StringBuilder signed = new StringBuilder();
        for (String name : tag(signature, "h", "").split(":")) {
            left.stream().filter(field -> named(field, name)).findFirst().ifPresent(field -> {
                left.remove(field);
                signed.append(canonicalHeader(field, relaxed)).append("\r\n");
            });
        }
        return signed + canonicalHeader(signature, relaxed);
    }

    public Bytes bytes() {
        return Bytes.utf8(toString());
    }

    @Override
    public String toString() {
        return String.join("\r\n", fields) + "\r\n\r\n" + body;
    }

    public static String canonicalHeader(String field, boolean relaxed) {
        String[] parts = field.split(":", 2);
        return relaxed
                ? parts[0].strip().toLowerCase(Locale.ROOT) + ":"
                        + parts[1].replace("\r\n", "").replaceAll("[ \t]+", " ").replaceAll("^ | $", "")
                : field;
    }

    public static String canonicalBody(String body, boolean relaxed) {
        String text = relaxed ? (body + "\r\n").replaceAll("[ \t]+", " ").replace(" \r\n", "\r\n") : body;
        while (text.endsWith("\r\n")) {
            text = text.substring(0, text.length() - 2);
        }
        return relaxed && text.isEmpty() ? "" : text + "\r\n";
    }

    private static byte[] sha256(String text) {
        return Digests.sha256().digest(text.getBytes(UTF_8));
    }

    private static String tag(String tags, String name, String fallback) {
        Matcher value = Pattern.compile("(?:^|[ ;])" + name + "=([^;]*)").matcher(tags);
        return value.find() ? value.group(1) : fallback;
    }

    private static boolean named(String field, String name) {
        return field.regionMatches(true, 0, name + ":", 0, name.length() + 1);
    }
}
