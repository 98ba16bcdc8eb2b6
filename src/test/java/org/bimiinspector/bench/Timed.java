package org.bimiinspector.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** One command, and how long each run of it took. */
final class Timed {
    private final ProcessBuilder process;
    private final Path output;
    private final List<Double> seconds = new ArrayList<>();
    private boolean untilFirstByte;
    private boolean mayFail;

    Timed(String name, List<String> command) {
        output = Benchmark.WORK.resolve(name + ".out");
        process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(Benchmark.WORK.resolve(name + ".err").toFile());
        with("BIMI_INSPECTOR_CONFIG", Benchmark.WORK.resolve("no-settings").toString());
    }

    /** Taking turns spreads any drift of the machine over all the contenders. */
    static void inTurns(int runs, Timed... contenders) throws Exception {
        for (int run = 0; run <= runs; run++) {
            for (Timed contender : contenders) {
                double time = contender.runOnce();
                if (run > 0) {
                    contender.seconds.add(time);
                }
            }
        }
    }

    Timed with(String variable, String value) {
        process.environment().put(variable, value);
        return this;
    }

    /** Stops the clock when the process first prints, and not when it ends. */
    Timed untilFirstByte() {
        untilFirstByte = true;
        process.redirectOutput(ProcessBuilder.Redirect.PIPE);
        return this;
    }

    double runOnce() throws Exception {
        long start = System.nanoTime();
        Process running = process.start();
        long printed = untilFirstByte && running.getInputStream().read() >= 0 ? System.nanoTime() : 0;
        if ((running.waitFor() != 0 && !mayFail) || (untilFirstByte && printed == 0)) {
            throw new IllegalStateException("Failed: " + process.command() + "; see "
                    + process.redirectError().file());
        }
        return ((untilFirstByte ? printed : System.nanoTime()) - start) / 1e9;
    }

    /** Takes any exit status, as a refusal has. */
    Timed mayFail() {
        mayFail = true;
        return this;
    }

    Path output() {
        return output;
    }

    double median() {
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%.2f s (%.2f to %.2f)", median(), Collections.min(seconds), Collections.max(seconds));
    }
}
