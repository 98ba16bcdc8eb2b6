package org.bimiinspector.internal.check.lookalike;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.DomainName;
import org.bimiinspector.internal.message.Address;
import org.bimiinspector.internal.message.EncodedWords;
import org.bimiinspector.internal.message.ShownSender;
import org.jspecify.annotations.Nullable;

/**
 * How one message presents its sender. Small, so that a list can keep one for each row.
 *
 * @param wording the text that stands beside the domain
 * @param logo the logo that is shown with no mark behind it
 * @param certifiedNames the domains on the valid mark of a verified message
 * @param replayed whether the message was judged by a case file's evidence
 */
public record Sighting(
        DomainName domain,
        List<String> wording,
        @Nullable Bytes logo,
        List<DomainName> certifiedNames,
        boolean replayed) {
    /** Bulk mailers put their customer's domain into the local part, so only a whole address there counts as a claim. */
    public static List<String> wording(Address address, ShownSender sender) {
        String local = EncodedWords.decode(address.localPart());
        if (local.indexOf('.') < 0 && Skeleton.isAscii(local)) {
            return sender.wording();
        }
        boolean holdsAddress = Skeleton.of(local).indexOf('@') >= 0;
        return Stream.concat(sender.wording().stream(), Stream.of(holdsAddress ? local : local.replace('.', ' ')))
                .toList();
    }

    // Written out for speed: see docs/performance.md.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sighting that
                && domain.equals(that.domain)
                && wording.equals(that.wording)
                && Objects.equals(logo, that.logo)
                && certifiedNames.equals(that.certifiedNames)
                && replayed == that.replayed;
    }

    @Override
    public int hashCode() {
        return 31 * domain.hashCode() + wording.hashCode();
    }
}
