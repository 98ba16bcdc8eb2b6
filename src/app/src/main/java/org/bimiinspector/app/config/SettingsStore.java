package org.bimiinspector.app.config;

import java.nio.file.Path;
import org.bimiinspector.internal.base.BadInputException;

/** {@code settings.json} in the config folder. */
public final class SettingsStore extends VersionedFile<Settings> {
    public SettingsStore(Path folder) {
        super(folder.resolve("settings.json"), Settings.class, Settings.DEFAULTS);
    }

    @Override
    public void save(Settings settings) throws BadInputException {
        super.save(settings.withConnectivity(settings.connectivity().withoutPassword()));
    }
}
