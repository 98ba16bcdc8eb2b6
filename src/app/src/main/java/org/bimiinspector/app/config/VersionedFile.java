package org.bimiinspector.app.config;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bimiinspector.internal.base.AtomicFile;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.InputFiles;
import org.bimiinspector.internal.base.Json;
import org.bimiinspector.internal.base.Limits;

/**
 * One record in a JSON file with a format version. The file is replaced atomically, and never when it is damaged or comes
 * from a newer release. Each problem's message begins with the file's path.
 */
public abstract class VersionedFile<T> {
    private static final int VERSION = 1;

    private final Path file;
    private final Class<T> type;
    private final T defaults;

    protected VersionedFile(Path file, Class<T> type, T defaults) {
        this.type = type;
        this.file = file;
        this.defaults = defaults;
    }

    /** The stored value, or the defaults when nothing has been saved yet. */
    public final T load() throws BadInputException {
        if (!Files.exists(file)) {
            return defaults;
        }
        try {
            return Json.readVersioned(InputFiles.read(file, Limits.MEGABYTE), type, VERSION, defaults);
        } catch (BadInputException problem) {
            throw named(problem);
        }
    }

    public void save(T value) throws BadInputException {
        load(); // what we cannot read is not ours to replace
        try {
            Path folder = file.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            AtomicFile.write(file, Json.writeVersioned(value, VERSION).array());
        } catch (IOException problem) {
            throw named(BadInputException.of(problem));
        }
    }

    private BadInputException named(BadInputException problem) {
        return new BadInputException(file + ": " + problem.getMessage(), problem);
    }
}
