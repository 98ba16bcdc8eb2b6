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
import org.bimiinspector.ui.session.Session;
import org.bimiinspector.ui.session.Showing;

/** The commands that hand findings over: a summary, a report, a table and a case file. */
final class Saving {
    private final Stage stage;
    private final Session session;

    Saving(Stage stage, Session session) {
        this.stage = stage;
        this.session = session;
    }

    void copySummary() {
        Showing showing = session.viewer().showing().get();
        if (showing instanceof Showing.Message message) {
            String trial =
                    message.trial() == null ? "" : "What if: " + message.trial().note() + "\n";
            copy(trial + TextSummary.of(message.inspection()));
        } else if (showing instanceof Showing.Unreadable unreadable) {
            copy(TextSummary.ofError(unreadable.source(), unreadable.cause()));
        }
    }

    void exportMessage() {
        if (session.viewer().showing().get() instanceof Showing.Message message) {
            Dialogs.chooseTarget(stage, "Export a report of this message", "bimi-report.html")
                    .ifPresent(target -> session.exporter().html(message.inspection(), target));
        }
    }

    void exportHtml() {
        saveListed("Export a report of", "bimi-report.html", session.exporter()::html);
    }

    void exportCsv() {
        saveListed("Export a table of", "bimi-verdicts.csv", session.exporter()::csv);
    }

    void saveCase() {
        saveListed("Save a case of", "case" + CaseFile.EXTENSION, session.exporter()::saveCase);
    }

    /** What is saved is what the list shows, so a search or a filter narrows it. */
    private void saveListed(String action, String fileName, BiConsumer<List<Row>, Path> save) {
        List<Row> rows = session.list().listed();
        int all = session.list().size().get();
        String which = rows.size() == all
                ? Words.count(all, "message")
                : String.format(Locale.ROOT, "the %,d listed of %s", rows.size(), Words.count(all, "message"));
        Dialogs.chooseTarget(stage, action + " " + which, fileName).ifPresent(target -> save.accept(rows, target));
    }

    private void copy(String text) {
        Ui.copy(text);
        session.notices().news().set("Copied a summary, with its links defanged.");
    }
}
