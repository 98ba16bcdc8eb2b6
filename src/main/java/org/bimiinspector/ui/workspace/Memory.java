package org.bimiinspector.ui.workspace;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.settings.WindowState;
import org.bimiinspector.settings.WindowStateStore;
import org.bimiinspector.ui.common.Tasks;

/** What the window remembers between runs, saved in the background as it changes. */
public final class Memory {
    private final WindowStateStore store;
    private final Tasks tasks;
    private final ObjectProperty<WindowState> state = new SimpleObjectProperty<>(WindowState.DEFAULTS);
    private volatile WindowState latest;

    Memory(Path folder, Tasks tasks, Notices notices) {
        this.tasks = tasks;
        store = new WindowStateStore(folder);
        try {
            state.set(store.load());
        } catch (BadInputException unusable) {
            notices.problem("The window's size and recent files are not kept, because " + unusable.getMessage() + ".");
        }
        latest = state.get();
    }

    public ReadOnlyObjectProperty<WindowState> state() {
        return state;
    }

    public void change(UnaryOperator<WindowState> change) {
        latest = change.apply(state.get());
        state.set(latest);
        tasks.inBackground(this::save);
    }

    /** Writes the newest state and waits for that. Nothing kept here is worth troubling the user when it fails. */
    public synchronized void save() {
        try {
            store.save(latest);
        } catch (BadInputException unsaved) {
            System.getLogger(Memory.class.getName()).log(System.Logger.Level.DEBUG, unsaved.getMessage());
        }
    }
}
