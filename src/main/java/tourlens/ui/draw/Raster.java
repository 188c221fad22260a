package tourlens.ui.draw;

import java.awt.image.BufferedImage;
import java.util.concurrent.atomic.AtomicLong;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** A bitmap, such as a map tile, that every pen can draw. */
public final class Raster {
    private static final AtomicLong MADE = new AtomicLong();

    private final long serial = MADE.incrementAndGet();
    private final BufferedImage pixels;
    private @Nullable Image onScreen;

    public Raster(BufferedImage pixels) {
        this.pixels = pixels;
    }

    /** Tells it from every other. */
    long serial() {
        return serial;
    }

    BufferedImage pixels() {
        return pixels;
    }

    /** Converts the pixels at the first call, which need not come on the JavaFX thread. */
    public synchronized Image onScreen() {
        if (onScreen == null) {
            int width = pixels.getWidth();
            int height = pixels.getHeight();
            WritableImage image = new WritableImage(width, height);
            int[] argb = pixels.getRGB(0, 0, width, height, null, 0, width);
            image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
            onScreen = image;
        }
        return onScreen;
    }
}
