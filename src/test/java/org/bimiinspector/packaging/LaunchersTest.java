package org.bimiinspector.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checkout's launcher leads, and the others must keep up with it. */
class LaunchersTest {
    @Test
    void theWindowsLauncherHasTheSameFlags() throws IOException {
        assertThat(found("bimi-inspector.cmd", "set \"flags=(.*)\""))
                .isEqualTo(found("bimi-inspector", "(?m)^flags=\"(.*)\"$"));
    }

    @Test
    void theInstalledLauncherKnowsTheSameCommands() throws IOException {
        String commands = "(inspect \\|.*)\\) false";

        assertThat(found("installers/linux/bimi-inspector", commands)).isEqualTo(found("bimi-inspector", commands));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theInstalledLauncherArchivesOnceAndPassesItsArgumentsOn(@TempDir Path folder) throws Exception {
        Path image = folder.resolve("an image");
        for (String script : List.of("bin/bimi-inspector", "lib/archive-classes")) {
            String text = Files.readString(
                    Path.of("installers/linux").resolve(Path.of(script).getFileName()));
            executable(image.resolve(script), text.replace("@FLAGS@", "-Dflag").replace("@BUILD@", "1.0.0-2"));
        }
        executable(
                image.resolve("lib/runtime/bin/java"), "#!/bin/sh\necho run >>\"$HOME/runs\"\nprintf '[%s]' \"$@\"\n");
        Path link = Files.createSymbolicLink(folder.resolve("link"), image.resolve("bin/bimi-inspector"));
        Path older = Files.createDirectories(folder.resolve(".cache/bimi-inspector/1.0.0-1"));

        run(folder, link.toString(), "rules");
        String arguments = run(folder, link.toString(), "inspect", "a  b.eml", "*");

        assertThat(arguments)
                .startsWith("[-Dflag]")
                .contains("1.0.0-2/command-line.jsa]")
                .endsWith("/an image/lib/app/bimi-inspector.jar][inspect][a  b.eml][*]");
        assertThat(Files.readAllLines(folder.resolve("runs"))).hasSize(3);
        assertThat(older).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"msi, only be built on Windows", "dmg, only be built on macOS", "zip, usage:"})
    @EnabledOnOs(OS.LINUX)
    void theBuildRefusesWhatItCannotMakeInOneLine(String type, String cause, @TempDir Path home) throws Exception {
        assertThat(run(home, "installers/build", type)).contains(cause).hasLineCount(1);
    }

    private static String found(String file, String pattern) throws IOException {
        Matcher match = Pattern.compile(pattern).matcher(Files.readString(Path.of(file)));
        assertThat(match.find()).as(pattern + " in " + file).isTrue();
        return match.group(1);
    }

    private static void executable(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private static String run(Path home, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("HOME", home.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }
}
