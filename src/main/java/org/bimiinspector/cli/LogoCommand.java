package org.bimiinspector.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.InputFiles;
import org.bimiinspector.base.Limits;
import org.bimiinspector.export.JsonParts;
import org.bimiinspector.logo.CheckedLogo;
import org.bimiinspector.logo.LogoCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "logo", description = "Check logos against SVG Tiny PS.", footer = "  bimi-inspector logo logo.svg")
final class LogoCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "An SVG or SVGZ file.")
    private List<Path> files;

    @Mixin
    private SharedOptions shared;

    @Override
    int run(Terminal terminal) throws BadInputException, IOException {
        boolean strict = shared.isStrict();
        Printer printer = new Printer(terminal, shared.json);
        for (Path file : files) {
            try {
                CheckedLogo logo = LogoCheck.check(InputFiles.read(file, Limits.LOGO_SOURCE_BYTES), strict, false);
                if (!logo.valid()) {
                    printer.finding();
                }
                printer.result(
                        json -> {
                            JsonParts.text(json, "source", file);
                            json.writeBooleanField("valid", logo.valid());
                            JsonParts.trace(json, logo.steps());
                        },
                        () -> {
                            printer.heading(file.toString(), logo.valid());
                            printer.trace(logo.steps());
                            printer.blankLine();
                        });
            } catch (BadInputException unreadable) {
                printer.error(file.toString(), String.valueOf(unreadable.getMessage()));
            }
        }
        return printer.finish();
    }
}
