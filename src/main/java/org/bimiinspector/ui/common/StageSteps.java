package org.bimiinspector.ui.common;

import java.util.Arrays;
import java.util.List;
import org.bimiinspector.api.Status;
import org.bimiinspector.base.Words;
import org.bimiinspector.rule.Stage;
import org.bimiinspector.rule.Step;

/** The steps of one stage, and how they add up. */
record StageSteps(Stage stage, List<Step> steps) {
    private static final List<Status> GRAVEST_FIRST =
            List.of(Status.FAIL, Status.WARN, Status.PASS, Status.INFO, Status.SKIPPED);

    static List<StageSteps> of(List<Step> trace) {
        return Arrays.stream(Stage.values())
                .map(stage -> new StageSteps(
                        stage,
                        trace.stream()
                                .filter(step -> step.rule().stage() == stage)
                                .toList()))
                .filter(group -> !group.steps.isEmpty())
                .toList();
    }

    Status status() {
        return GRAVEST_FIRST.stream()
                .filter(status -> count(status) > 0)
                .findFirst()
                .orElseThrow();
    }

    /** The step that speaks for the stage: the first that needs attention, else the last of the stage's own status. */
    Step headline() {
        Status status = status();
        List<Step> alike =
                steps.stream().filter(step -> step.status() == status).toList();
        return alike.get(alike.get(0).needsAttention() ? 0 : alike.size() - 1);
    }

    /** "2 failed", "1 warning", "6 passed". */
    String tally() {
        Status status = status();
        long count = count(status);
        return switch (status) {
            case FAIL -> count + " failed";
            case WARN -> Words.count(count, "warning");
            case PASS -> count + " passed";
            case INFO -> Words.count(count, "note");
            case SKIPPED -> "Skipped";
        };
    }

    private long count(Status status) {
        return steps.stream().filter(step -> step.status() == status).count();
    }
}
