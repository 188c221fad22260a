package tourlens.io.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import tourlens.io.export.sheet.RunSheet;
import tourlens.method.Result;
import tourlens.model.BadInputException;

/**
 * Writes plans for people and for other programs. Each result is written as it comes, the same in every locale, and the
 * stream is flushed but left open.
 */
public final class Exports {
    private Exports() {}

    /** A stop table in the planned order. The further columns are those of the first result. */
    public static void csv(Iterator<Result> results, OutputStream out) throws IOException {
        Writer text = utf8(out);
        CsvExport.write(results, text);
        text.flush();
    }

    /** The same table as {@link #csv}, with typed cells, and sheets about a fleet's vehicles. */
    public static void xlsx(Iterator<Result> results, OutputStream out) throws IOException {
        XlsxExport.write(results, out);
        out.flush();
    }

    /** Stops, tours and zone outlines. Without latitudes and longitudes, the features have no geometry. */
    public static void geoJson(Iterator<Result> results, OutputStream out) throws IOException {
        Writer text = utf8(out);
        GeoJsonExport.write(results, text);
        text.flush();
    }

    /** Waypoints, routes and tracks. Throws a {@link BadInputException} for stops that are not on the earth. */
    public static void gpx(Iterator<Result> results, OutputStream out) throws IOException {
        Writer text = utf8(out);
        GpxExport.write(results, text);
        text.flush();
    }

    /** One printable file with a map, a list of stops and a loading list for each vehicle. */
    public static void html(Iterator<Result> results, OutputStream out) throws IOException {
        Writer text = utf8(out);
        RunSheet.write(results, text);
        text.flush();
    }

    private static Writer utf8(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }
}
