package org.bimiinspector.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.ui.Desktop;
import picocli.CommandLine;

/** The entry point. Whatever goes wrong, the user gets one line and no stack trace. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (Commands.asksForWindow(args)) {
            Desktop.startEarly();
        } else if (args[0].equals("inspect")) {
            WarmUp.start();
        }
        System.exit(run(Terminal.system(), args));
    }

    static int run(Terminal terminal, String... args) {
        try {
            int status = execute(terminal, args);
            terminal.out().flush();
            return status;
        } catch (CommandLine.ParameterException usage) {
            terminal.complain(usage.getMessage() + " (see '"
                    + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help')");
        } catch (BadInputException | InvalidPathException bad) {
            terminal.complain(String.valueOf(bad.getMessage()));
        } catch (IOException output) {
            if (String.valueOf(output.getMessage()).contains("Broken pipe")) {
                return Exit.DONE; // the reader, such as head, has all that it wants
            }
            terminal.complain("cannot write the output: " + output.getMessage());
        } catch (RuntimeException | VirtualMachineError fault) {
            terminal.complain("stopped by a fault of this program: " + fault);
        }
        return Exit.BAD_INPUT;
    }

    private static int execute(Terminal terminal, String... args) throws BadInputException, IOException {
        Optional<Subcommand> plain = PlainArguments.read(args);
        if (plain.isPresent()) {
            return plain.get().run(terminal);
        }
        List<CommandLine> named = Commands.parserFor(args).parseArgs(args).asCommandLineList();
        for (CommandLine command : named) {
            if (command.isUsageHelpRequested()) {
                terminal.println(command.getUsageMessage(
                                terminal.colour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF)
                        .stripTrailing());
                return Exit.DONE;
            }
        }
        return named.get(named.size() - 1).<Subcommand>getCommand().run(terminal);
    }
}
