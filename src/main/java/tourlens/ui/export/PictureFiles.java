package tourlens.ui.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import tourlens.io.file.AtomicFile;
import tourlens.ui.draw.ImagePen;
import tourlens.ui.draw.Painter;
import tourlens.ui.draw.SvgPen;

/** Writes pictures as PNG, SVG and animated GIF. */
public final class PictureFiles {
    private static final String GIF_METADATA = "javax_imageio_gif_image_1.0";

    /** One picture of an animation, drawn only when its turn comes. */
    record Still(Supplier<BufferedImage> image, int hundredths) {}

    private PictureFiles() {}

    /** As SVG if the file's name ends so, and else as PNG. */
    public static void write(Path file, Painter painter, double width, double height, double scale) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            AtomicFile.write(
                    file,
                    out -> out.write(SvgPen.document(painter, width, height).getBytes(StandardCharsets.UTF_8)));
        } else {
            png(file, ImagePen.picture(painter, width, height, scale));
        }
    }

    static void png(Path file, BufferedImage image) {
        AtomicFile.write(file, out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        });
    }

    static void gif(Path file, List<Still> stills) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try {
            AtomicFile.write(file, out -> {
                try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                    writer.setOutput(stream);
                    writer.prepareWriteSequence(null);
                    BufferedImage before = null;
                    for (Still still : stills) {
                        BufferedImage whole = still.image().get();
                        BufferedImage image = IndexedColour.of(whole, before);
                        before = whole;
                        writer.writeToSequence(
                                new IIOImage(
                                        image,
                                        null,
                                        timing(writer, image, still.hundredths(), still.equals(stills.get(0)))),
                                null);
                    }
                    writer.endWriteSequence();
                }
            });
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadata timing(ImageWriter writer, BufferedImage image, int hundredths, boolean first)
            throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(GIF_METADATA);
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "TRUE",
                        "transparentColorIndex",
                        String.valueOf(IndexedColour.TRANSPARENT),
                        "delayTime",
                        String.valueOf(hundredths))));
        if (first) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        }
        metadata.mergeTree(GIF_METADATA, root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }
}
