package org.bimiinspector.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bimiinspector.app.config.Settings;
import org.bimiinspector.app.config.SettingsStore;
import org.bimiinspector.app.mail.examples.Examples;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.evidence.live.Rehearsal;

/** The run from which a launcher learns which classes to archive. It does each common job once, and contacts nobody. */
public final class ArchiveRun {
    /** Enough copies of the examples to load what a long mailbox does. */
    private static final int COPIES = 8;

    private ArchiveRun() {}

    /** The one argument is the folder of examples. */
    public static void main(String[] args) throws IOException, BadInputException {
        try {
            Rehearsal.run();
        } catch (IOException | GeneralSecurityException noLoopback) {
            // the archive then serves offline runs alone
        }
        storeSettings();
        String examples = args[0];
        run(examples, "inspect", examples + "/mail/01-verified-mark.eml");
        run(examples, "domain", "larkwing.example");
        List<String> mailbox = new ArrayList<>(List.of("inspect", "--json"));
        mailbox.addAll(Collections.nCopies(COPIES, examples + "/mail"));
        System.exit(run(examples, mailbox.toArray(String[]::new)));
    }

    private static void storeSettings() throws IOException, BadInputException {
        Path folder = Files.createTempDirectory("bimi-inspector");
        SettingsStore store = new SettingsStore(folder);
        store.save(Settings.DEFAULTS);
        store.load();
        Files.delete(folder.resolve("settings.json"));
        Files.delete(folder);
    }

    private static int run(String examples, String... command) {
        List<String> args = new ArrayList<>(List.of(command));
        args.addAll(List.of(
                "--snapshot", examples, "--mark-root", examples + "/mark-root.pem", "--at", Examples.TIME.toString()));
        return Main.run(args.toArray(String[]::new));
    }
}
