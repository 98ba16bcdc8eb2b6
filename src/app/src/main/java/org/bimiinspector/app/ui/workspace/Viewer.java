package org.bimiinspector.app.ui.workspace;

import static java.util.Objects.requireNonNull;

import java.net.InetAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bimiinspector.app.ui.common.Tasks;
import org.bimiinspector.app.ui.list.ListModel;
import org.bimiinspector.app.ui.list.Row;
import org.bimiinspector.app.ui.list.RowResult;
import org.bimiinspector.app.ui.list.RowStatus;
import org.bimiinspector.internal.base.BadInputException;
import org.bimiinspector.internal.base.Bytes;
import org.bimiinspector.internal.base.SafeText;
import org.bimiinspector.internal.check.auth.Trust;
import org.bimiinspector.internal.engine.Engine;
import org.bimiinspector.internal.engine.report.Inspection;
import org.bimiinspector.internal.message.Address;
import org.bimiinspector.internal.message.MailMessage;
import org.bimiinspector.internal.message.Submission;
import org.bimiinspector.internal.receiver.TestStamp;
import org.jspecify.annotations.Nullable;

/** The chosen row's whole inspection, made again from what the row keeps, and the what-ifs that can be tried on it. */
public final class Viewer {
    /** A quicker answer replaces the previous message with no blank in between. */
    private static final Duration BEFORE_WAITING_SHOWS = Duration.ofMillis(120);

    private static final String EDITED = "This is a copy with edited headers.";

    private final Tasks tasks;
    private final ObjectProperty<ViewState> state = new SimpleObjectProperty<>(new ViewState.Nothing());
    private ViewState original = state.get();
    private final Notices notices;

    /** Copies with edited headers, by the source of their message. They are the user's work, so they outlast the view. */
    private final Map<String, ViewState.Message> editedCopies = new HashMap<>();

    private int ticket;

    Viewer(ListModel list, Tasks tasks, Notices notices) {
        this.notices = notices;
        this.tasks = tasks;
        list.selected().addListener((source, before, row) -> open(row));
    }

    public ReadOnlyObjectProperty<ViewState> state() {
        return state;
    }

    /** Takes a hop as the border, and runs SPF on the host that it came from. */
    public void takeAsBorder(InetAddress client, @Nullable String helo, Consumer<String> onProblem) {
        String note = "Judged with " + client.getHostAddress() + " as the host that handed the message over, for SPF.";
        retry(note, trust -> trust.withClient(client, helo), onProblem);
    }

    /** Believes a receiver for this one look, even in an attached message. */
    public void trustOnce(String receiver, Consumer<String> onProblem) {
        retry(
                "Judged as if the results of " + SafeText.excerpt(receiver) + " could be believed.",
                trust -> trust.withReceiver(receiver).withAttached(),
                onProblem);
    }

    /** Takes an address as the user's own for this one look. */
    public void confirmRecipientOnce(Address recipient, Consumer<String> onProblem) {
        retry(
                "Judged as if " + SafeText.excerpt(recipient.toString()) + " were your address.",
                trust -> trust.withRecipient(recipient),
                onProblem);
    }

    public void verifyWithHeaders(String text, Consumer<String> onProblem) {
        attempt(
                now -> {
                    Submission stored = now.locator().read();
                    Bytes edited = HeaderText.applied(text, MailMessage.of(stored));
                    Submission copy = stored.withContent(edited);
                    List<String> zone =
                            now.trial() == null ? List.of() : now.trial().zone();
                    return now.trying(() -> copy, now.engine(), new ViewState.Trial(EDITED, zone));
                },
                copy -> editedCopies.put(copy.inspection().source(), copy),
                onProblem);
    }

    public void stampWithTestKey(boolean minimal, Consumer<String> onProblem) {
        attempt(
                now -> {
                    Engine before = now.engine();
                    TestStamp test = TestStamp.make(now.locator().read(), before, minimal);
                    ViewState.Message result = now.trying(
                            test::stamped,
                            test.engine(),
                            new ViewState.Trial(
                                    "This is a copy, stamped and signed with a throwaway key.", test.zone()));
                    if (!result.inspection().stamp().present()) {
                        throw new BadInputException(
                                "a receiver stamps only a message that passes BIMI, and this one does not");
                    }
                    return result;
                },
                result -> {},
                onProblem);
    }

    public void backToOriginal() {
        ticket++;
        if (original instanceof ViewState.Message message) {
            editedCopies.remove(message.inspection().source());
        }
        notices.news().set("");
        state.set(original);
    }

    void forgetCopies() {
        editedCopies.clear();
    }

    private void retry(String note, UnaryOperator<Trust> change, Consumer<String> onProblem) {
        attempt(
                now -> {
                    Engine engine = now.engine()
                            .withTrust(change.apply(now.engine().policy().trust()));
                    ViewState.Trial earlier = now.trial();
                    ViewState.Trial trial = earlier == null
                            ? new ViewState.Trial(note, List.of())
                            : new ViewState.Trial(
                                    earlier.note().contains(note) ? earlier.note() : note + " Earlier changes stand.",
                                    earlier.zone());
                    return now.trying(now.locator(), engine, trial);
                },
                result -> {},
                onProblem);
    }

    private void attempt(Experiment experiment, Consumer<ViewState.Message> onResult, Consumer<String> onProblem) {
        if (state.get() instanceof ViewState.Message now) {
            int mine = ++ticket;
            tasks.run(
                    () -> experiment.on(now),
                    result -> {
                        onResult.accept(result);
                        if (mine == ticket) {
                            state.set(result);
                        }
                    },
                    cause -> {
                        if (mine == ticket) {
                            onProblem.accept(cause);
                        }
                    });
        }
    }

    private void open(@Nullable Row row) {
        int mine = ++ticket;
        RowResult findings = row == null ? null : row.result();
        Inspection unshown = findings == null ? null : findings.takeUnshown();
        if (row != null
                && original instanceof ViewState.Message left
                && editedCopies.containsKey(left.inspection().source())) {
            notices.news().set("Your edited copy is kept, and comes back with its message.");
        }
        if (row == null) {
            settle(new ViewState.Nothing());
        } else if (findings == null) {
            settle(
                    row.standing() == RowStatus.PENDING
                            ? new ViewState.Waiting(row.source(), row.preview())
                            : new ViewState.Unreadable(row.source(), row.cause()));
        } else if (unshown != null) {
            finish(mine, view(unshown, findings));
        } else {
            // A preview stays until the whole answer takes its place.
            if (!(original instanceof ViewState.Waiting waiting
                    && waiting.source().equals(row.source()))) {
                tasks.inWindowAfter(
                        BEFORE_WAITING_SHOWS, () -> ifWanted(mine, new ViewState.Waiting(row.source(), null)));
            }
            tasks.run(
                    () -> view(row.inspectAgain(findings.locator().read()), findings),
                    result -> finish(mine, result),
                    cause -> finish(mine, new ViewState.Unreadable(row.source(), cause)));
        }
    }

    /** The copy is judged anew, since the settings may have changed. A test key's records go with it. */
    private void restoreEditedCopy(ViewState.Message message) {
        ViewState.Message copy = editedCopies.get(message.inspection().source());
        if (copy != null) {
            List<String> zone = requireNonNull(copy.trial()).zone();
            Engine engine = zone.isEmpty()
                    ? message.engine()
                    : message.engine()
                            .withEvidence(copy.engine().evidence())
                            .withTrust(copy.engine().policy().trust());
            attempt(
                    now -> now.trying(copy.locator(), engine, new ViewState.Trial(EDITED, zone)),
                    result -> {},
                    notices::problem);
        }
    }

    private static ViewState view(Inspection inspection, RowResult findings) {
        Engine then = findings.engine().withTime(inspection.judgedAt());
        return new ViewState.Message(
                inspection, findings.locator(), then, findings.engine().caseNotice(), null);
    }

    private void finish(int mine, ViewState result) {
        if (mine == ticket) {
            ticket++;
            settle(result);
            if (result instanceof ViewState.Message message) {
                restoreEditedCopy(message);
            }
        }
    }

    private void ifWanted(int mine, ViewState result) {
        if (mine == ticket) {
            settle(result);
        }
    }

    private void settle(ViewState result) {
        original = result;
        state.set(result);
    }

    private interface Experiment {
        ViewState.Message on(ViewState.Message now) throws BadInputException;
    }
}
