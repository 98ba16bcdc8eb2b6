package org.bimiinspector.app.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.bimiinspector.app.config.Options;
import org.bimiinspector.app.config.Setup;
import org.bimiinspector.app.mail.examples.Example;
import org.bimiinspector.app.mail.examples.Examples;
import org.bimiinspector.app.mail.files.MessageSource;
import org.bimiinspector.app.ui.common.Tasks;
import org.bimiinspector.app.ui.list.ListModel;
import org.bimiinspector.app.ui.list.Row;
import org.bimiinspector.internal.base.BadInputException;
import org.jspecify.annotations.Nullable;

/** Everything behind the window: what is open, its rows, the chosen message, and the settings that they are judged by. */
public final class Workspace {
    private final Path configFolder;
    private final Tasks tasks;
    private final Notices notices = new Notices();
    private final WindowMemory memory;
    private final Configuration configuration;
    private final ListModel list;
    private final Viewer viewer;
    private final Exporter exporter;
    private final OpenMail mail;

    /** Reads the config folder, so make it away from the window's thread. */
    public Workspace(Path configFolder, Options options, Tasks tasks) throws BadInputException {
        this.configFolder = configFolder;
        this.tasks = tasks;
        memory = new WindowMemory(configFolder, tasks, notices);
        configuration = new Configuration(configFolder, options, tasks, notices, memory);
        list = new ListModel(tasks);
        viewer = new Viewer(list, tasks, notices);
        exporter = new Exporter(tasks, notices);
        mail = new OpenMail(list, configuration, tasks, notices);
        mail.opened().addListener((source, before, now) -> {
            if (now.isEmpty()) {
                viewer.forgetCopies();
            }
        });
        configuration.engine().addListener((source, before, now) -> {
            inspectAgain();
            closeReplacedEngines();
        });
        exporter.activity().progress().addListener((source, before, now) -> closeReplacedEngines());
        viewer.state().addListener((source, before, now) -> notices.withdraw(Notice.Topic.MESSAGE));
    }

    public Path configFolder() {
        return configFolder;
    }

    public Tasks tasks() {
        return tasks;
    }

    public Notices notices() {
        return notices;
    }

    public WindowMemory memory() {
        return memory;
    }

    public Configuration configuration() {
        return configuration;
    }

    public ListModel list() {
        return list;
    }

    public Viewer viewer() {
        return viewer;
    }

    public Exporter exporter() {
        return exporter;
    }

    public ReadOnlyObjectProperty<Opened> opened() {
        return mail.opened();
    }

    public PasswordQuestions passwords() {
        return mail.passwords();
    }

    /** Null while nothing is being inspected. */
    public ReadOnlyObjectProperty<Activity.@Nullable Progress> progress() {
        return mail.progress();
    }

    /** Adds files or folders to the list. */
    public void openFiles(List<Path> files) {
        mail.addFiles(files);
        remember(files);
    }

    /** Adds a file or folder that was opened by itself to the recent ones. */
    public void remember(List<Path> files) {
        Path file = files.get(0);
        tasks.run(
                () -> files.size() == 1 && (Files.isRegularFile(file) || Files.isDirectory(file)),
                worthIt -> {
                    if (worthIt) {
                        memory.change(state -> state.opened(file));
                    }
                },
                notices::problem);
    }

    /** Adds a whole message, or its headers alone. */
    public void openText(String text) {
        mail.addText(text);
    }

    /** Lists every example, with one of them chosen. */
    public void openExamples(Example chosen) {
        mail.showExamples(chosen);
    }

    /** Starts an empty list for a folder on a server. {@code again} makes the server announce its messages anew. */
    public void openFolder(String title, Runnable again) {
        mail.showFolder(new Opened.ServerFolder(title, again));
    }

    /** Shows a server's messages at once; their verdicts fill in as {@code messages} is read. */
    public void announce(List<Row> waiting, MessageSource messages) {
        mail.announce(waiting, messages);
    }

    /** Inspects what is open afresh, and stays on the chosen message. */
    public void inspectAgain() {
        mail.inspectAgain();
    }

    /** Judges the open case files by the user's own evidence and trust, as {@code --fresh} does. */
    public void judgeAfresh() {
        mail.judgeAfresh();
    }

    /** Closes the examples if they are in front, and else everything. */
    public void closeFront() {
        mail.closeFront();
    }

    public void close() {
        mail.closeAll();
    }

    /** Writes what must outlast the process, and waits for that. Call it once the window has gone. */
    public void finish() {
        memory.finish();
        configuration.finish();
    }

    /** Whether a message is judged by the user's settings, and not by the terms of a case file or the examples. */
    public boolean judgesBySettings(ViewState.Message message) {
        return message.engine().evidence().equals(configuration.engine().get().evidence());
    }

    public Optional<Example> exampleOf(ViewState.Message message) {
        return Examples.all().stream()
                .filter(example -> opened().get().examples())
                .filter(example -> message.inspection().source().equals(example.source()))
                .findFirst();
    }

    /** Where the answers behind a message came from, as a phrase. */
    public String originOfAnswers(ViewState.Message message) {
        if (opened().get().examples()) {
            return "The examples' own snapshot. Nobody was contacted.";
        }
        Setup setup = configuration.setup();
        if (message.caseNotice() != null) {
            return "The case file. Nobody was contacted.";
        }
        if (setup.options().snapshot() != null) {
            return "The snapshot " + setup.options().snapshot() + ". Nobody was contacted.";
        }
        return setup.isLive() ? "The live network, or its cache" : "Nowhere: the network is off.";
    }

    /** A file that is being saved still needs the engine of its rows. */
    private void closeReplacedEngines() {
        if (exporter.activity().progress().get() == null) {
            configuration.closeReplaced();
        }
    }
}
