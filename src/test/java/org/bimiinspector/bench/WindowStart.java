package org.bimiinspector.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** From the start of the process to the first verdict on screen, beside a bare JavaFX window. Needs Xvfb or a display. */
final class WindowStart {
    private WindowStart() {}

    static void measure(Path message, List<String> options, int runs) throws Exception {
        Process xvfb = System.getenv("DISPLAY") == null
                ? new ProcessBuilder(
                                "Xvfb",
                                "-displayfd",
                                "1",
                                "-screen",
                                "0",
                                "1440x900x24",
                                "-nolisten",
                                "tcp",
                                "-noreset")
                        .start()
                : null;
        try {
            String display = xvfb == null
                    ? System.getenv("DISPLAY")
                    : ":" + xvfb.inputReader(UTF_8).readLine();
            Path probes = Benchmark.WORK.resolve("probes.jar");
            java.util.spi.ToolProvider.findFirst("jar")
                    .orElseThrow()
                    .run(
                            System.out,
                            System.err,
                            "cf",
                            probes.toString(),
                            "-C",
                            Benchmark.ROOT.resolve("target/test-classes").toString(),
                            "org/bimiinspector/bench");
            Timed bare = probe("bare", probes, List.of(), display);
            Timed ours = probe(
                    "window",
                    probes,
                    Stream.concat(Stream.of(message.toString()), options.stream())
                            .toList(),
                    display);
            Timed.inTurns(runs, ours, bare);
            System.out.printf("window: %s, bare %s; %.2f times its time%n", ours, bare, ours.median() / bare.median());
        } finally {
            if (xvfb != null) {
                xvfb.destroy();
            }
        }
    }

    /** Each gets the launcher's flags, and a class archive of its own, as the launcher would make it. */
    private static Timed probe(String name, Path probes, List<String> args, String display) throws Exception {
        Matcher flags = Pattern.compile("(?m)^flags=\"(.*)\"$").matcher(Files.readString(Path.of(Benchmark.LAUNCHER)));
        assertThat(flags.find()).isTrue();
        Function<String, Timed> withArchive = use -> new Timed(
                        name,
                        Stream.of(
                                        List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString()),
                                        List.of(flags.group(1).split(" ")),
                                        List.of(
                                                "-XX:" + use + "=" + Benchmark.WORK.resolve(name + ".jsa"),
                                                "-cp",
                                                Benchmark.ROOT.resolve("target/bimi-inspector.jar")
                                                        + File.pathSeparator
                                                        + probes,
                                                WindowProbe.class.getName()),
                                        args)
                                .flatMap(List::stream)
                                .toList())
                .with("DISPLAY", display)
                .untilFirstByte();
        withArchive.apply("ArchiveClassesAtExit").runOnce();
        return withArchive.apply("SharedArchiveFile");
    }
}
