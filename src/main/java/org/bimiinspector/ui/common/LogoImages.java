package org.bimiinspector.ui.common;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.bimiinspector.base.BadInputException;
import org.bimiinspector.base.Bytes;
import org.bimiinspector.base.Memo;
import org.bimiinspector.logo.render.LogoRenderer;

/** Logos as pictures: drawn away from the window's thread, and kept while they are in use. */
final class LogoImages {
    private static final int CAPACITY = 300;
    private static final Executor PAINTER = Executors.newSingleThreadExecutor(Tasks.daemons("logo-painter"));
    private static final Memo<Sized, CompletableFuture<Optional<Image>>> PICTURES = new Memo<>(CAPACITY);

    private LogoImages() {}

    /** Empty when the file cannot be drawn. */
    static CompletableFuture<Optional<Image>> of(Bytes svg, int pixels) {
        return PICTURES.get(new Sized(svg, pixels), key -> CompletableFuture.supplyAsync(() -> draw(key), PAINTER));
    }

    private static Optional<Image> draw(Sized logo) {
        int size = logo.pixels();
        try {
            int[] argb = LogoRenderer.render(logo.svg(), size).getRGB(0, 0, size, size, null, 0, size);
            WritableImage image = new WritableImage(size, size);
            image.getPixelWriter().setPixels(0, 0, size, size, PixelFormat.getIntArgbInstance(), argb, 0, size);
            return Optional.of(image);
        } catch (BadInputException problem) {
            return Optional.empty();
        }
    }

    private record Sized(Bytes svg, int pixels) {}
}
