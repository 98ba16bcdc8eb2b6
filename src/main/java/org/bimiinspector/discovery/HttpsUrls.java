package org.bimiinspector.discovery;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Memo;
import org.bimiinspector.base.SafeText;

/** The URLs that records and stamps may hold. */
public final class HttpsUrls {
    private static final int MAX_KEPT_LENGTH = 500;
    private static final Memo<String, Optional<URI>> KNOWN = new Memo<>(2048);

    private HttpsUrls() {}

    /** The exception's message is a phrase that names the tag. */
    public static URI parse(String tag, String text) throws BadInputException {
        URI known = text.length() > MAX_KEPT_LENGTH
                ? null
                : KNOWN.get(text, HttpsUrls::tryToRead).orElse(null);
        return known != null ? known : read(tag, text);
    }

    private static Optional<URI> tryToRead(String text) {
        try {
            return Optional.of(read("", text));
        } catch (BadInputException malformed) {
            return Optional.empty();
        }
    }

    private static URI read(String tag, String text) throws BadInputException {
        String quoted = tag + "=" + SafeText.excerpt(text);
        if (!text.chars().allMatch(c -> c > ' ' && c < 0x7f)) {
            throw new BadInputException(quoted + " holds a space or a character that must be percent-encoded");
        }
        try {
            URI url = new URI(text);
            if (!"https".equalsIgnoreCase(url.getScheme()) || url.getRawAuthority() == null) {
                throw new BadInputException(quoted + " is not an HTTPS URL");
            }
            return url;
        } catch (URISyntaxException malformed) {
            throw new BadInputException(quoted + " is not a URL", malformed);
        }
    }
}
