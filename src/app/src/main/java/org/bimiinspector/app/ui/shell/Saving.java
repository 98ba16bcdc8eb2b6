package org.bimiinspector.app.ui.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.Stage;
import org.bimiinspector.app.export.TextSummary;
import org.bimiinspector.app.mail.casefile.CaseFile;
import org.bimiinspector.app.mail.files.Locator;
import org.bimiinspector.app.ui.common.Dialogs;
import org.bimiinspector.app.ui.common.Tasks;
import org.bimiinspector.app.ui.common.Ui;
import org.bimiinspector.app.ui.list.Row;
import org.bimiinspector.app.ui.list.RowCommands;
import org.bimiinspector.app.ui.workspace.Notices;
import org.bimiinspector.app.ui.workspace.RowTexts;
import org.bimiinspector.app.ui.workspace.ViewState;
import org.bimiinspector.app.ui.workspace.Workspace;
import org.bimiinspector.internal.base.Spelling;

/** The commands that hand findings over: a summary, the indicators, a report, a table and a case file. */
final class Saving implements RowCommands {
    private final Stage stage;
    private final Workspace workspace;
    private Path folder = Path.of("");

    Saving(Stage stage, Workspace workspace) {
        this.stage = stage;
        this.workspace = workspace;
    }

    /** What the File menu saves: the selected rows if there are several, and else all that the list shows. */
    List<Row> wanted() {
        List<Row> several = workspace.list().several();
        return several.isEmpty() ? workspace.list().listed() : several;
    }

    /** Of the selected rows if there are several, and else of the message as it is shown. */
    void copyChosen() {
        if (workspace.list().several().isEmpty()) {
            copyShown();
        } else {
            copySummaries(workspace.list().several());
        }
    }

    void copyShown() {
        ViewState state = workspace.viewer().state().get();
        if (state instanceof ViewState.Message message) {
            String trial =
                    message.trial() == null ? "" : "What if: " + message.trial().note() + "\n";
            copied("a summary", trial + TextSummary.of(message.inspection()));
        } else if (state instanceof ViewState.Unreadable unreadable) {
            copied("a summary", TextSummary.ofError(unreadable.source(), unreadable.cause()));
        }
    }

    void exportShown() {
        if (workspace.viewer().state().get() instanceof ViewState.Message message) {
            target("Export a report of this message", "bimi-report.html")
                    .ifPresent(target -> workspace.exporter().html(message, target));
        }
    }

    @Override
    public void copySummaries(List<Row> rows) {
        copy(rows, rows.size() == 1 ? "a summary" : "the summaries of " + which(rows), () -> RowTexts.summaries(rows));
    }

    @Override
    public void copyIndicators(List<Row> rows) {
        copy(rows, "the indicators of " + which(rows), () -> RowTexts.indicators(rows));
    }

    @Override
    public void exportHtml(List<Row> rows) {
        target("Export a report of " + which(rows), "bimi-report.html")
                .ifPresent(target -> workspace.exporter().html(rows, target));
    }

    @Override
    public void exportCsv(List<Row> rows) {
        target("Export a table of " + which(rows), "bimi-verdicts.csv")
                .ifPresent(target -> workspace.exporter().csv(rows, target));
    }

    @Override
    public void saveCase(List<Row> rows) {
        target("Save a case of " + which(rows), "case" + CaseFile.EXTENSION)
                .ifPresent(target -> workspace.exporter().saveCase(rows, target));
    }

    @Override
    public void saveMessage(Row row) {
        Locator locator = requireNonNull(row.result()).locator();
        target("Save the message", "message.eml")
                .ifPresent(target -> workspace.exporter().message(locator, target));
    }

    private String which(List<Row> rows) {
        int all = workspace.list().size().get();
        return (rows.size() == all ? "" : String.format(Locale.ROOT, "%,d of ", rows.size()))
                + Spelling.count(all, "message");
    }

    /** The files of one job usually go to one place, so the chooser starts where it last was. */
    private Optional<Path> target(String title, String fileName) {
        Optional<Path> target = Dialogs.chooseTarget(stage, title, folder.resolve(fileName));
        target.map(Path::getParent).ifPresent(chosen -> folder = chosen);
        return target;
    }

    private void copy(List<Row> rows, String what, Tasks.Work<String> text) {
        Notices notices = workspace.notices();
        if (rows.size() > RowTexts.MOST_ROWS) {
            notices.problem("Nothing was copied, because the clipboard takes up to "
                    + Spelling.count(RowTexts.MOST_ROWS, "message") + ". Export them instead.");
            return;
        }
        workspace
                .tasks()
                .run(
                        text,
                        result -> copied(what, result),
                        cause -> notices.problem("Nothing was copied: " + cause + "."));
    }

    private void copied(String what, String text) {
        Ui.copy(text);
        workspace.notices().news().set("Copied " + what + ", with links made unclickable.");
    }
}
