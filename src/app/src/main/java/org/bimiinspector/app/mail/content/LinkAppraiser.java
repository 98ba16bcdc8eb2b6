package org.bimiinspector.app.mail.content;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.base.PublicSuffixes;
import org.bimiinspector.internal.check.lookalike.LookalikeFinder;
import org.jspecify.annotations.Nullable;

/**
 * Works out where a link leads, and what is odd about it.
 *
 * @param sender the From domain, if the message has a single one
 * @param recipients their addresses in lower case, which newsletters put on the link to unsubscribe
 */
record LinkAppraiser(@Nullable DomainName sender, Set<String> recipients, List<DomainName> protectedDomains) {
    private static final Pattern DOTTED_QUAD = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}");

    Link appraise(String target, String text) {
        return appraise(new HtmlReading.Anchor(target, text, ""));
    }

    Link appraise(HtmlReading.Anchor anchor) {
        Unwrapped real = Unwrapped.of(anchor.target());
        String host = hostOf(real.url());
        boolean mail = real.url().regionMatches(true, 0, "mailto:", 0, "mailto:".length());
        Optional<String> shownHost = ShownHosts.in(anchor.text() + " " + anchor.otherReading())
                .filter(shown -> mail || !recipients.contains(shown.address()))
                .filter(shown -> host == null ? !mail : !stands(shown, host))
                .map(ShownHosts.HostInText::host)
                .findFirst();
        return link(real, host, anchor.text(), anchor.target(), shownHost);
    }

    /** A URL in running text, which is its own label. */
    Link appraiseBare(String url) {
        Unwrapped real = Unwrapped.of(url);
        String host = hostOf(real.url());
        return link(real, host, url, url, decoy(real, host));
    }

    private Link link(Unwrapped real, @Nullable String host, String text, String written, Optional<String> shownHost) {
        DomainName domain =
                host == null || isAddress(host) ? null : DomainName.parse(host).orElse(null);
        return new Link(
                real.url(),
                host,
                text,
                written,
                real.wrappers(),
                shownHost.orElse(null),
                decoy(real, host).orElse(null),
                host != null && sender != null && !sameOrganization(host, sender.toString()),
                domain == null ? null : LookalikeFinder.ofHost(domain, protectedDomains));
    }

    /** Webmail takes {@code shop.example/sale} for a web address, though a browser would take it for a path. */
    private static @Nullable String hostOf(String url) {
        String host = UrlHosts.of(url);
        return host != null || url.split("[/?#]", 2)[0].matches("(?s).*[:@].*")
                ? host
                : ShownHosts.leadingName(url, false).orElse(null);
    }

    private static Optional<String> decoy(Unwrapped real, @Nullable String host) {
        return ShownHosts.decoy(real.url()).filter(decoy -> host == null || !sameOrganization(decoy, host));
    }

    /** A host that is cut short, as in {@code www.shop.co...}, stands for any whose suffix alone is missing. */
    private static boolean stands(ShownHosts.HostInText shown, String host) {
        return sameOrganization(shown.host(), host)
                || (shown.cutShort()
                        && host.startsWith(shown.host())
                        && DomainName.parse(host)
                                .map(name -> PublicSuffixes.registered(name).toString())
                                .filter(name -> host.length() - name.length() + name.indexOf('.')
                                        <= shown.host().length())
                                .isPresent());
    }

    private static boolean sameOrganization(String host, String other) {
        if (host.equals(other) || isAddress(host) || isAddress(other)) {
            return host.equals(other);
        }
        Optional<DomainName> organization = DomainName.parse(host).map(PublicSuffixes::registered);
        return organization.isPresent()
                && organization.equals(DomainName.parse(other).map(PublicSuffixes::registered));
    }

    private static boolean isAddress(String host) {
        return host.contains(":") || DOTTED_QUAD.matcher(host).matches();
    }
}
