package org.bimiinspector.evidence;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Limits;
import org.jspecify.annotations.Nullable;

/** Serves stored files as a web server would. A repeated fetch returns the same bytes, so later caches hit at once. */
final class StoredWeb {
    private static final WebAnswer NOT_FOUND = new WebAnswer.Failed("HTTP 404");
    private static final long CACHE_BYTES = 48L * Limits.MEGABYTE;
    private static final int ENTRY_OVERHEAD = 1024;

    /** Reads one file, or gives null if there is none. It need not read more than one byte past the limit. */
    @FunctionalInterface
    interface Reader {
        byte @Nullable [] read(String hostAndPath, int maxBytes) throws IOException;
    }

    private final Reader reader;
    private final Map<Request, WebAnswer> answers = new ConcurrentHashMap<>();
    private long cachedBytes;

    StoredWeb(Reader reader) {
        this.reader = reader;
    }

    /** Serves the files below a folder, and none that a link leads to outside it. */
    static StoredWeb inFolder(Path folder) {
        return new StoredWeb((hostAndPath, maxBytes) -> {
            Path file = folder.resolve(hostAndPath);
            if (!Files.isRegularFile(file) || !file.toRealPath().startsWith(folder.toRealPath())) {
                return null;
            }
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes((int) Math.min(Files.size(file), maxBytes + 1L));
            }
        });
    }

    WebAnswer fetch(URI url, int maxBytes) {
        Request request = new Request(url, maxBytes);
        WebAnswer known = answers.get(request);
        return known != null ? known : load(request);
    }

    private synchronized WebAnswer load(Request request) {
        WebAnswer answer = answers.get(request);
        if (answer == null) {
            answer = read(request);
            int weight = ENTRY_OVERHEAD
                    + (answer instanceof WebAnswer.Body body ? body.content().length() : 0);
            cachedBytes += weight;
            if (cachedBytes > CACHE_BYTES) {
                answers.clear();
                cachedBytes = weight;
            }
            answers.put(request, answer);
        }
        return answer;
    }

    private WebAnswer read(Request request) {
        String path = pathOf(request.url());
        try {
            byte[] content = path == null ? null : reader.read(path, request.maxBytes());
            if (content == null) {
                return NOT_FOUND;
            }
            return content.length > request.maxBytes()
                    ? new WebAnswer.TooLarge(request.maxBytes())
                    : new WebAnswer.Body(Bytes.wrap(content));
        } catch (InvalidPathException unnameable) {
            return NOT_FOUND;
        } catch (IOException problem) {
            return new WebAnswer.Unavailable("the snapshot's file cannot be read: "
                    + BadInputException.of(problem).getMessage());
        }
    }

    /** The URL's host and decoded path, or null where that could name anything but a file of the host. */
    private static @Nullable String pathOf(URI url) {
        String name = Authority.of(url).map(Authority::host).orElse(null);
        String path = url.normalize().getPath();
        if (name == null || path == null || path.indexOf('\\') >= 0) {
            return null;
        }
        for (String segment : (name + path).split("/", -1)) {
            if (segment.isEmpty() || segment.equals(".") || segment.equals("..")) {
                return null;
            }
        }
        return name + path;
    }
}
