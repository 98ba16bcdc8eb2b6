package org.bimiinspector.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.batch.Options;
import org.bimiinspector.ui.common.Tasks;
import org.bimiinspector.ui.workspace.Workspace;

/**
 * Reads the settings and inspects the first messages while the toolkit is still starting. Until the window's thread
 * takes over, updates of the workspace run one at a time on the threads that bring them.
 */
final class EarlyStart implements Executor {

    private final CompletableFuture<Workspace> workspace = new CompletableFuture<>();
    private boolean handedOver;

    EarlyStart(Path configFolder, List<Path> files, Options options) {

        Tasks tasks = new Tasks(this);
        tasks.inBackground(() -> {
            try {
                Workspace made = new Workspace(configFolder, options, tasks);
                if (!files.isEmpty()) {
                    execute(() -> made.openFiles(files));
                }
                workspace.complete(made);
            } catch (BadInputException | RuntimeException | LinkageError fault) {
                workspace.completeExceptionally(fault);
            }
        });
    }

    @Override
    public synchronized void execute(Runnable update) {
        if (handedOver) {
            Platform.runLater(update);
        } else {
            update.run();
        }
    }

    /** Call this on the window's thread, which alone may touch the workspace from then on. */
    Workspace handOver() {
        Workspace ready = workspace.join();
        synchronized (this) {
            handedOver = true;
        }
        return ready;
    }

    void abandon() {
        execute(workspace.join()::close);
    }
}
