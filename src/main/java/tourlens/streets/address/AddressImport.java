package tourlens.streets.address;

import java.io.IOException;
import java.nio.file.Path;
import tourlens.model.Progress;
import tourlens.streets.osm.CacheFile;
import tourlens.streets.osm.Importer;
import tourlens.streets.osm.OsmReader;

/** Stores and loads the {@link AddressIndex}. */
final class AddressImport implements Importer<AddressIndex> {
    @Override
    public String folderName() {
        return "addresses-2";
    }

    @Override
    public String subject() {
        return "addresses";
    }

    @Override
    public int heapPerByte() {
        return 24;
    }

    @Override
    public Class<AddressIndex> type() {
        return AddressIndex.class;
    }

    @Override
    public AddressIndex create(Path extract, Path folder, Progress progress) throws IOException {
        AddressCollector collector = new AddressCollector();
        OsmReader.read(extract, () -> progress.report("Importing addresses", -1), collector::take);
        try (CacheFile.Out out = new CacheFile.Out(folder)) {
            out.list(collector.streets(), street -> write(street, out));
            out.list(collector.settlements(), settlement -> {
                out.list(settlement.names(), out::text);
                out.place(settlement.centre());
                out.writeInt(settlement.radius());
            });
            out.list(collector.regions(), out::text);
        }
        // Read back, so that the first run has the same rounded coordinates as later ones.
        return load(folder);
    }

    private static void write(Street street, CacheFile.Out out) throws IOException {
        out.text(street.name());
        out.list(street.otherNames(), out::text);
        out.list(street.sites(), site -> {
            out.text(site.number());
            out.place(site.position());
            out.writeBoolean(site.interpolated());
            out.text(site.postcode());
            out.text(site.town());
            out.text(site.district());
        });
        out.list(street.lines(), line -> out.list(line, out::place));
        out.writeBoolean(street.isRepeated());
        out.writeBoolean(street.hasBlockNumbers());
    }

    @Override
    public AddressIndex load(Path folder) throws IOException {
        try (CacheFile.In in = new CacheFile.In(folder)) {
            return new AddressIndex(
                    in.list(() -> readStreet(in)),
                    in.list(() -> new Settlement(in.list(in::text), in.place(), in.readInt())),
                    in.list(in::text));
        }
    }

    private static Street readStreet(CacheFile.In in) throws IOException {
        return new Street(
                in.text(),
                in.list(in::text),
                in.list(() -> new Site(in.text(), in.place(), in.readBoolean(), in.text(), in.text(), in.text())),
                in.list(() -> in.list(in::place)),
                in.readBoolean(),
                in.readBoolean());
    }
}
