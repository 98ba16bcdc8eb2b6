package org.bimiinspector.lookalike;

import java.util.List;
import java.util.Optional;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.DomainName;
import org.bimiinspector.base.PublicSuffixes;
import org.bimiinspector.mark.MarkDetails;
import org.bimiinspector.mark.MarkResult;
import org.bimiinspector.publication.Publication;
import org.jspecify.annotations.Nullable;

/**
 * An organization that others might imitate.
 *
 * @param domain its registered domain, or the very domain that the user protects
 * @param names the other domains on its mark
 */
record Brand(
        DomainName domain, List<DomainName> names, @Nullable Bytes logo) {
    static Brand of(DomainName domain, Publication publication) {
        MarkDetails mark = publication.mark().details();
        return new Brand(
                domain,
                publication.mark().result() == MarkResult.PASS && mark != null ? mark.names() : List.of(),
                publication.logo());
    }

    /** Its own subdomains and the names that share a mark with it are never lookalikes. */
    boolean owns(Sighting sender) {
        DomainName registered = PublicSuffixes.registered(domain);
        return sender.domain().isWithin(registered)
                || names.stream().anyMatch(sender.domain()::isWithin)
                || sender.certifiedNames().stream().anyMatch(name -> name.isWithin(registered));
    }

    Optional<String> logoCopiedBy(Sighting sender) {
        return logo != null && sender.logo() != null && LogoPrint.alike(logo, sender.logo())
                ? Optional.of("The self-asserted logo of " + sender.domain() + " looks like the logo of " + domain
                        + ", which is another organization.")
                : Optional.empty();
    }
}
