package org.bimiinspector.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.bimiinspector.app.config.Theme;
import org.bimiinspector.app.ui.NativeApplication;
import org.bimiinspector.app.ui.common.BundledFonts;
import org.bimiinspector.app.ui.common.FirstBounds;
import org.bimiinspector.app.ui.common.ShownStyles;
import org.bimiinspector.app.ui.common.Themes;
import org.testfx.api.FxRobot;

/** Runs JavaFX on a virtual display, once for all the tests in a JVM. */
public final class Fx {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("ui.patience", 60));

    private static final List<Throwable> FAULTS = new ArrayList<>();
    private static boolean tried;
    private static Optional<Xvfb.Display> display = Optional.empty();

    private Fx() {}

    /** Call this before any control is made. It skips the test where Xvfb is not installed. */
    public static synchronized FxRobot start() throws Exception {
        if (!tried) {
            tried = true;
            display = Xvfb.start();
            if (display.isPresent()) {
                System.setProperty("testfx.robot", "glass");
                CountDownLatch up = new CountDownLatch(1);
                Platform.startup(() -> {
                    Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> FAULTS.add(fault));
                    NativeApplication.install(files -> {});
                    up.countDown();
                });
                Platform.setImplicitExit(false);
                up.await();
            }
        }
        assumeTrue(display.isPresent(), "Xvfb, xprop or the window manager is not installed");
        return new FxRobot();
    }

    /** Shows a control in a themed window of its own. */
    public static Stage show(Supplier<Parent> root) {
        return call(() -> {
            BundledFonts.load();
            Themes.use(Theme.LIGHT);
            Stage stage = new Stage();
            stage.setScene(Themes.scene(root.get(), -1, -1));
            FirstBounds.set(stage, new Rectangle2D(40, 40, 1280, 750), 400, 300);
            stage.show();
            return stage;
        });
    }

    /** Also fails the test if the window's thread has thrown, or a control is shown that the theme has no rules for. */
    public static void closeWindows() {
        if (display.isPresent()) {
            List<String> bare = call(ShownStyles::cutFromTheTheme);
            run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
            run(Fx::throwFirstFault);
            assertThat(bare).as("Take these off StyleCompiler.UNUSED").isEmpty();
        }
    }

    private static void throwFirstFault() {
        if (!FAULTS.isEmpty()) {
            Throwable first = FAULTS.get(0);
            FAULTS.clear();
            throw new AssertionError("The window's thread threw", first);
        }
    }

    /** Runs an X11 tool, such as xdotool or wmctrl, on the tests' display, and gives what it printed. */
    public static String tool(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("DISPLAY", display.orElseThrow().name());
        try (InputStream output = builder.start().getInputStream()) {
            return new String(output.readAllBytes(), UTF_8).strip();
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    public static void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    public static <T> T call(Supplier<T> action) {
        return CompletableFuture.supplyAsync(action, Platform::runLater).join();
    }

    /** Waits until the condition, asked on the window's thread, holds. */
    public static void await(String what, BooleanSupplier condition) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!call(condition::getAsBoolean)) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("Gave up waiting for " + what + ". On screen: " + call(Fx::texts));
            }
            Thread.sleep(25);
        }
    }

    public static void awaitText(String part) throws InterruptedException {
        await("\"" + part + "\"", () -> texts().stream().anyMatch(text -> text.contains(part)));
    }

    /** Waits for an enabled button with this text or accessible name, and presses it. */
    public static void press(String name) throws InterruptedException {
        Supplier<Optional<ButtonBase>> button = () -> visible(ButtonBase.class).stream()
                .filter(found ->
                        !found.isDisabled() && (name.equals(found.getText()) || name.equals(found.getAccessibleText())))
                .findFirst();
        await("the button \"" + name + "\"", () -> {
            Optional<ButtonBase> found = button.get();
            found.ifPresent(ButtonBase::fire);
            return found.isPresent();
        });
    }

    /** Waits for a visible node with this accessible name. */
    public static <N extends Node> N named(Class<N> type, String name) throws InterruptedException {
        AtomicReference<N> found = new AtomicReference<>();
        await("\"" + name + "\"", () -> {
            visible(type).stream()
                    .filter(node -> name.equals(node.getAccessibleText()))
                    .forEach(found::set);
            return found.get() != null;
        });
        return found.get();
    }

    /** Sends a key to the scene's focus, which works whether or not the display has given the window its own. */
    public static void key(Scene scene, KeyCode code, boolean control) {
        run(() -> Event.fireEvent(
                Objects.requireNonNullElse(scene.getFocusOwner(), scene.getRoot()),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, control, false, false)));
    }

    /** The text of every visible label and button, in every window. Call it on the window's thread. */
    public static List<String> texts() {
        return visible(Labeled.class).stream()
                .map(Labeled::getText)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The visible nodes of one type, in every window. Call it on the window's thread. */
    public static <N extends Node> List<N> visible(Class<N> type) {
        return Window.getWindows().stream()
                .flatMap(window -> visibleUnder(window.getScene().getRoot()))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static Stream<Node> visibleUnder(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return Stream.concat(Stream.of(node), children.stream().flatMap(Fx::visibleUnder));
    }
}
