package org.bimiinspector.bench;

import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.bimiinspector.cli.Main;

/** Opens the real window on its arguments, or a bare one with none, and prints when a frame with the verdict has been drawn. */
public final class WindowProbe {
    private static final String VERDICT = "Verified";
    private static final AtomicBoolean SEEN = new AtomicBoolean();

    private WindowProbe() {}

    public static void main(String[] args) {
        new Thread(WindowProbe::watch).start();
        if (args.length > 0) {
            Main.main(args);
            return;
        }
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new Label(VERDICT), 1280, 720));
            stage.show();
        });
    }

    private static void watch() {
        while (!SEEN.get()) {
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
            if (Thread.getAllStackTraces().keySet().stream()
                    .anyMatch(thread -> thread.getName().equals("JavaFX Application Thread"))) {
                pollToolkit();
            }
        }
    }

    private static void pollToolkit() {
        while (!SEEN.get()) {
            Platform.runLater(WindowProbe::look);
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
    }

    /** A pulse starts to draw only when the one before it has been drawn, so the third one means the first is on screen. */
    private static void look() {
        if (!SEEN.get()
                && Window.getWindows().stream()
                        .anyMatch(window -> showsVerdict(window.getScene().getRoot()))
                && !SEEN.getAndSet(true)) {
            new javafx.animation.AnimationTimer() {
                private int pulses;

                @Override
                public void handle(long now) {
                    if (++pulses == 3) {
                        System.out.println("shown");
                        new Thread(() -> System.exit(0)).start();
                    }
                }
            }.start();
        }
    }

    private static boolean showsVerdict(Node node) {
        return node.isVisible()
                && ((node instanceof Labeled label && VERDICT.equals(label.getText()))
                        || (node instanceof Parent parent
                                && parent.getChildrenUnmodifiable().stream().anyMatch(WindowProbe::showsVerdict)));
    }
}
