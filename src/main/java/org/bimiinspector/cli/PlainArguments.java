package org.bimiinspector.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads the commonest command lines, files and shared options alone, without picocli, whose start is a sixth of a short
 * run. Every other spelling, and every mistake, is left to picocli.
 */
final class PlainArguments {
    private PlainArguments() {}

    static Optional<Subcommand> read(String... args) {
        try {
            return args.length > 0 && args[0].equals("inspect") ? inspect(args) : window(args);
        } catch (InvalidPathException forPicocli) {
            return Optional.empty();
        }
    }

    private static Optional<Subcommand> inspect(String[] args) {
        SharedOptions shared = new SharedOptions();
        List<String> sources = new ArrayList<>();
        return sort(args, 1, shared, sources) && !sources.isEmpty()
                ? Optional.of(new InspectCommand(sources, shared))
                : Optional.empty();
    }

    private static Optional<Subcommand> window(String[] args) {
        SharedOptions shared = new SharedOptions();
        List<String> names = new ArrayList<>();
        if (!sort(args, 0, shared, names)) {
            return Optional.empty();
        }
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            files.add(Path.of(name));
        }
        return Optional.of(new WindowCommand(files, shared));
    }

    /** False unless each argument is a shared option, its value, or an operand. */
    private static boolean sort(String[] args, int first, SharedOptions shared, List<String> operands) {
        int next = first;
        while (next < args.length) {
            String arg = args[next++];
            if (isWord(arg)) {
                operands.add(arg);
            } else if (!shared.set(arg)
                    && !(next < args.length && isWord(args[next]) && shared.set(arg, args[next++]))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWord(String arg) {
        return !arg.isEmpty() && !arg.startsWith("-") && !Commands.isName(arg);
    }
}
