package tourlens.streets.osm;

import java.io.IOException;
import java.nio.file.Path;
import tourlens.model.Progress;

/** Makes one thing of an extract, and keeps it in a folder of the {@link ImportCache}. */
public interface Importer<T> {

    /** Names the folder. End it with a version, and raise that whenever the stored form or its meaning changes. */
    String folderName();

    /** What is imported, for progress reports: "streets". */
    String subject();

    /** The bytes of heap that an import needs for each byte of a PBF file. */
    int heapPerByte();

    Class<T> type();

    T create(Path extract, Path folder, Progress progress) throws IOException;

    /** The folder holds exactly what {@link #create} left there. */
    T load(Path folder) throws IOException;
}
