package org.bimiinspector.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import javafx.stage.Stage;
import org.bimiinspector.base.Words;
import org.bimiinspector.casefile.CaseFile;
import org.bimiinspector.export.TextSummary;
import org.bimiinspector.ui.common.Dialogs;
import org.bimiinspector.ui.common.Ui;
import org.bimiinspector.ui.list.Row;
import org.bimiinspector.ui.workspace.Showing;
import org.bimiinspector.ui.workspace.Workspace;

/** The commands that hand findings over: a summary, a report, a table and a case file. */
final class Saving {
    private final Stage stage;
    private final Workspace workspace;

    Saving(Stage stage, Workspace workspace) {
        this.stage = stage;
        this.workspace = workspace;
    }

    void copySummary() {
        Showing showing = workspace.viewer().showing().get();
        if (showing instanceof Showing.Message message) {
            String trial =
                    message.trial() == null ? "" : "What if: " + message.trial().note() + "\n";
            copy(trial + TextSummary.of(message.inspection()));
        } else if (showing instanceof Showing.Unreadable unreadable) {
            copy(TextSummary.ofError(unreadable.source(), unreadable.cause()));
        }
    }

    void exportMessage() {
        if (workspace.viewer().showing().get() instanceof Showing.Message message) {
            Dialogs.chooseTarget(stage, "Export a report of this message", Path.of("bimi-report.html"))
                    .ifPresent(target -> workspace.exporter().html(message.inspection(), target));
        }
    }

    void exportHtml() {
        saveListed("Export a report of", "bimi-report.html", workspace.exporter()::html);
    }

    void exportCsv() {
        saveListed("Export a table of", "bimi-verdicts.csv", workspace.exporter()::csv);
    }

    void saveCase() {
        saveListed("Save a case of", "case" + CaseFile.EXTENSION, workspace.exporter()::saveCase);
    }

    /** What is saved is what the list shows, so a search or a filter narrows it. */
    private void saveListed(String action, String fileName, BiConsumer<List<Row>, Path> save) {
        List<Row> rows = workspace.list().listed();
        int all = workspace.list().size().get();
        String which = rows.size() == all
                ? Words.count(all, "message")
                : String.format(Locale.ROOT, "the %,d listed of %s", rows.size(), Words.count(all, "message"));
        Dialogs.chooseTarget(stage, action + " " + which, Path.of(fileName))
                .ifPresent(target -> save.accept(rows, target));
    }

    private void copy(String text) {
        Ui.copy(text);
        workspace.notices().news().set("Copied a summary, with its links defanged.");
    }
}
