package org.bimiinspector.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class PlainArgumentsTest {
    private static final List<OptionSpec> SHARED =
            CommandSpec.forAnnotatedObject(new SharedOptions()).options();
    private static final List<String> WORDS = List.of("a.eml", "b c", "true", "@file", "x=y", "a,b", "\"q\"", " ", "é");
    private static final List<String> ODD =
            List.of("", "-", "--", "-h", "-5", "--js", "--at=now", "--trace", "inspect", "rules", "a\0b");

    @Test
    void readsEverySharedOption() {
        for (OptionSpec option : SHARED) {
            String[] args = option.arity().max() == 0
                    ? new String[] {"inspect", option.longestName(), "a.eml"}
                    : new String[] {"inspect", option.longestName(), "value", "a.eml"};

            assertThat(PlainArguments.read(args).orElseThrow())
                    .usingRecursiveComparison()
                    .isEqualTo(byPicocli(args));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"inspect", "inspect --json", "inspect a --at", "inspect a --at --json", "--help", "rules"})
    void leavesMistakesAndOtherCommandsToPicocli(String line) {
        assertThat(PlainArguments.read(line.split(" "))).isEmpty();
    }

    @Test
    void whateverItReadsPicocliReadsAlike() {
        Random random = new Random(7);
        int read = 0;
        for (int round = 0; round < 1500; round++) {
            String[] args = randomArguments(random);
            Optional<Subcommand> plain = PlainArguments.read(args);
            if (plain.isPresent()) {
                read++;
                assertThat(plain.get())
                        .as(List.of(args).toString())
                        .usingRecursiveComparison()
                        .withStrictTypeChecking()
                        .isEqualTo(byPicocli(args));
            }
        }
        assertThat(read).isBetween(300, 1200);
    }

    private static String[] randomArguments(Random random) {
        List<String> args = new ArrayList<>(random.nextBoolean() ? List.of("inspect") : List.of());
        for (int left = random.nextInt(7); left > 0; left--) {
            int kind = random.nextInt(10);
            args.add(
                    kind < 6
                            ? WORDS.get(random.nextInt(WORDS.size()))
                            : kind < 9
                                    ? SHARED.get(random.nextInt(SHARED.size())).longestName()
                                    : ODD.get(random.nextInt(ODD.size())));
        }
        return args.toArray(String[]::new);
    }

    private static Subcommand byPicocli(String... args) {
        List<CommandLine> named = Commands.parserFor(args).parseArgs(args).asCommandLineList();
        return named.get(named.size() - 1).getCommand();
    }
}
