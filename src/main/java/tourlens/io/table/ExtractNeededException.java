package tourlens.io.table;

import tourlens.model.BadInputException;

/** A stop table has addresses and no coordinates. Open it again with an OpenStreetMap extract. */
public final class ExtractNeededException extends BadInputException {
    public ExtractNeededException(String table) {
        super(table
                + " has addresses but no coordinates. Give an OpenStreetMap extract of the area with --streets FILE,"
                + " and they are looked up on this machine.");
    }
}
