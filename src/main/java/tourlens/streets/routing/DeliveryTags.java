package tourlens.streets.routing;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.EncodedValueLookup;
import com.graphhopper.routing.ev.ImportRegistry;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.util.parsers.CarAccessParser;
import com.graphhopper.routing.util.parsers.TagParser;
import com.graphhopper.util.PMap;
import org.jspecify.annotations.Nullable;

/** GraphHopper's reading of OpenStreetMap's tags, with the two changes that deliveries need. */
final class DeliveryTags implements ImportRegistry {
    /** Marks the edges that pass by addresses without serving them. */
    static final String NO_STOPPING = "no_stopping";

    private final ImportRegistry standard = new DefaultImportRegistry();

    @Override
    public @Nullable ImportUnit createImportUnit(String name) {
        if (name.equals(NO_STOPPING)) {
            return ImportUnit.create(name, any -> new SimpleBooleanEncodedValue(name), (values, any) -> marker(values));
        }
        if (name.equals(VehicleAccess.key("car"))) {
            return ImportUnit.create(name, any -> VehicleAccess.create("car"), VanAccessParser::new, "roundabout");
        }
        return standard.createImportUnit(name);
    }

    private static TagParser marker(EncodedValueLookup values) {
        BooleanEncodedValue noStopping = values.getBooleanEncodedValue(NO_STOPPING);
        return (edge, storage, way, relations) -> noStopping.setBool(false, edge, storage, onlyPassesBy(way));
    }

    private static boolean onlyPassesBy(ReaderWay way) {
        return !way.hasTag("highway")
                || way.hasTag("highway", "motorway", "motorway_link", "trunk_link")
                || way.hasTag("motorroad", "yes")
                || way.hasTag("expressway", "yes")
                || (way.hasTag("bridge") && !way.hasTag("bridge", "no"))
                || (way.hasTag("tunnel") && !way.hasTag("tunnel", "no", "building_passage"));
    }

    /** A car's access, and also the streets and gates that are for deliveries only. */
    private static final class VanAccessParser extends CarAccessParser {
        VanAccessParser(EncodedValueLookup values, PMap properties) {
            super(values, properties);
            restrictedValues.remove("delivery");
            allowedValues.add("delivery");
        }
    }
}
