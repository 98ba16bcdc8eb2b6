package org.bimiinspector.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.batch.Jobs;
import org.bimiinspector.batch.Options;
import org.bimiinspector.batch.Setup;
import org.bimiinspector.examples.Examples;
import org.bimiinspector.ui.Desktop;
import org.bimiinspector.ui.shell.OpenedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "bimi-inspector",
        description = {
            "Verifies the brand logo on a mail message, and explains every step.",
            "With no command, opens the window."
        },
        footer = {
            "  bimi-inspector",
            "  bimi-inspector message.eml",
            "  bimi-inspector inspect --help",
            "",
            "Exit status: 0 done, 1 a finding, 2 wrong usage or unreadable input."
        })
final class WindowCommand extends Subcommand {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "Messages, mailboxes, case files, logos or marks to open.")
    private List<Path> files;

    @Option(
            names = {"-V", "--version"},
            order = 999,
            description = "Print the version.")
    private boolean version;

    @Mixin
    private SharedOptions shared;

    WindowCommand() {
        this(new ArrayList<>(), new SharedOptions());
    }

    WindowCommand(List<Path> files, SharedOptions shared) {
        this.files = files;
        this.shared = shared;
    }

    @Override
    int run(Terminal terminal) throws BadInputException, IOException {
        if (version) {
            terminal.println("bimi-inspector "
                    + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
            return Exit.DONE;
        }
        Options options = shared.options();
        if (!shared.json) {
            try {
                Desktop.launch(files, options);
                return Exit.DONE;
            } catch (BadInputException noDisplay) {
                terminal.complain(noDisplay.getMessage() + "; printing the inspection"
                        + (files.isEmpty() ? " of the bundled examples" : "") + " instead");
            }
        }
        Setup setup = shared.setup();
        OpenedFiles named = OpenedFiles.of(files);
        Jobs jobs = files.isEmpty()
                ? Examples.jobs()
                : Jobs.concat(named.mail().stream()
                        .<Supplier<Jobs>>map(file -> () -> Jobs.open(file, file.toString(), setup.context()))
                        .toList());
        Printer printer = new Printer(terminal, shared.json);
        for (Path draft : named.drafts()) {
            printer.error(draft.toString(), "needs the window; without one, use the logo or the mark command");
        }
        return new InspectRun(
                        terminal, printer, new InspectionOutput(printer, false, false), new Exports(terminal), Set.of())
                .run(jobs, setup.isLive());
    }
}
