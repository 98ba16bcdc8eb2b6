package org.bimiinspector.ui;

import java.util.concurrent.CompletableFuture;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.HBox;
import javafx.scene.text.Font;
import org.bimiinspector.api.Status;
import org.bimiinspector.ui.common.Badge;
import org.bimiinspector.ui.common.Look;
import org.bimiinspector.ui.common.Tasks;
import org.kordamp.ikonli.IkonResolverProvider;
import org.kordamp.ikonli.javafx.JavaFXFontLoader;

/** What the window's thread gets done while it waits for the first verdict. */
final class Preload {
    private Preload() {}

    /** Loads the fonts beside the style sheets, and then lays out a scene that is never shown. */
    static void run(Runnable loadSheets) {
        CompletableFuture<Void> fonts = CompletableFuture.runAsync(
                Preload::loadFonts, work -> Tasks.daemons("fonts").newThread(work).start());
        loadSheets.run();
        fonts.join();
        Parent sample = new Scene(new HBox(new Badge(Look.of(Status.PASS), "large"))).getRoot();
        sample.applyCss();
        sample.layout();
    }

    /** No node may be made here: the classes of nodes initialize each other, and two threads could deadlock in them. */
    private static void loadFonts() {
        Font.getDefault();
        IkonResolverProvider.getInstance(JavaFXFontLoader.getInstance());
    }
}
