package org.bimiinspector.evidence;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.InputFiles;
import org.bimiinspector.base.Memo;

/** Evidence from a zone file and stored web files. It never touches the network. */
public final class Snapshot implements Evidence {
    private final Zone zone;
    private final StoredWeb web;
    private final Memo<Question, DnsAnswer> answers = new Memo<>(20_000);

    private Snapshot(Zone zone, StoredWeb web) {
        this.zone = zone;
        this.web = web;
    }

    /** Opens a folder that holds {@code dns.zone} and {@code web/<host>/<path>}. */
    public static Snapshot open(Path folder) throws BadInputException {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(Files.exists(folder) ? "is not a folder" : "no such folder");
        }
        Path zoneFile = folder.resolve("dns.zone");
        Path webFolder = folder.resolve("web");
        if (!Files.exists(zoneFile) && !Files.isDirectory(webFolder)) {
            throw new BadInputException("is not a snapshot: it has no dns.zone and no web folder");
        }
        return new Snapshot(Zone.parse(readIfPresent(zoneFile, Zone.MAX_BYTES)), StoredWeb.inFolder(webFolder));
    }

    /**
     * A snapshot that the program itself spells.
     *
     * @throws IllegalArgumentException if the zone is malformed
     */
    public static Snapshot of(String zoneText, WebFiles files) {
        try {
            return new Snapshot(Zone.parse(Bytes.utf8(zoneText)), new StoredWeb((path, limit) -> files.read(path)));
        } catch (BadInputException malformed) {
            throw new IllegalArgumentException(malformed.getMessage(), malformed);
        }
    }

    private static Bytes readIfPresent(Path file, int limit) throws BadInputException {
        try {
            return Files.exists(file) ? InputFiles.read(file, limit) : Bytes.EMPTY;
        } catch (BadInputException problem) {
            throw new BadInputException(file.getFileName() + ": " + problem.getMessage(), problem);
        }
    }

    @Override
    public DnsAnswer lookup(String name, RecordType type) {
        return answers.get(new Question(name, type), question -> zone.lookup(name, type));
    }

    @Override
    public WebAnswer fetch(URI url, int maxBytes) {
        return web.fetch(url, maxBytes);
    }
}
