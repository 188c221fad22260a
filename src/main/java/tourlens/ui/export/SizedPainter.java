package tourlens.ui.export;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javafx.geometry.Dimension2D;
import tourlens.ui.draw.ImagePen;
import tourlens.ui.draw.Painter;

/** A painter and the size it is meant for. */
record SizedPainter(Painter painter, Dimension2D size) {
    BufferedImage image(double scale) {
        return ImagePen.picture(painter, size.getWidth(), size.getHeight(), scale);
    }

    void write(Path file, double scale) {
        PictureFiles.write(file, painter, size.getWidth(), size.getHeight(), scale);
    }
}
