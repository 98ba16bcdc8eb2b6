package org.bimiinspector.ui;

import java.nio.file.Path;
import java.util.List;
import org.bimiinspector.base.BadInputException;

/** Opens the window. */
public final class Desktop {
    private Desktop() {}

    @SuppressWarnings("DoNotCallSuggester")
    public static void launch(List<Path> files, org.bimiinspector.batch.Options options) throws BadInputException {
        throw new BadInputException("there is no display");
    }
}
