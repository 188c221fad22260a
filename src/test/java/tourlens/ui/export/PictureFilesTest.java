package tourlens.ui.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.ui.draw.ImagePen;

class PictureFilesTest {

    private static BufferedImage picture(int position) {
        return ImagePen.picture(
                (pen, width, height) -> {
                    pen.box(Color.WHITE, 0, 0, width, height, 0);
                    pen.box(position == 1 ? Color.BLACK : Color.RED, 10 * position, 5, 8, 8, 0);
                },
                40,
                20,
                1);
    }

    @Test
    void theFramesOfAGifLaidOverEachOtherGiveEveryPicture(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("moving.gif");
        PictureFiles.gif(
                file,
                IntStream.range(0, 3)
                        .mapToObj(i -> new PictureFiles.Still(() -> picture(i), 10))
                        .toList());

        BufferedImage shown = new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            reader.setInput(in);
            for (int i = 0; i < 3; i++) {
                shown.createGraphics().drawImage(reader.read(i), 0, 0, null);
                assertThat(shown.getRGB(0, 0, 40, 20, null, 0, 40))
                        .isEqualTo(picture(i).getRGB(0, 0, 40, 20, null, 0, 40));
            }
            assertThat(reader.read(2).getRGB(39, 19) >>> 24)
                    .as("an unchanged pixel's opacity")
                    .isZero();
        }
    }
}
