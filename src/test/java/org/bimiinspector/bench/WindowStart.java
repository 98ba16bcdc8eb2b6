package org.bimiinspector.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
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

    /** Each gets the launcher's options, and a class archive of its own on top of the launcher's, as a window does. */
    private static Timed probe(String name, Path probes, List<String> args, String display) throws Exception {
        String base = "-XX:SharedArchiveFile=" + Benchmark.ROOT.resolve("target/command-line.jsa");
        Path archive = Benchmark.WORK.resolve(name + ".jsa");
        Function<List<String>, Timed> using = archives -> new Timed(
                        name,
                        Stream.of(
                                        List.of(
                                                Path.of(System.getProperty("java.home"), "bin", "java")
                                                        .toString(),
                                                "@" + Benchmark.ROOT.resolve("src/main/jvm/options"),
                                                "-XX:CompilerDirectivesFile="
                                                        + Benchmark.ROOT.resolve("src/main/jvm/jit.json")),
                                        archives,
                                        List.of(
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
        using.apply(List.of(base, "-XX:ArchiveClassesAtExit=" + archive)).runOnce();
        return using.apply(List.of(base + File.pathSeparator + archive));
    }
}
