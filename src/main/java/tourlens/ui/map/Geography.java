package tourlens.ui.map;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tourlens.ui.state.Frame;

/** All that is slow to work out before a frame can be drawn. Each part is kept for as long as it fits. */
record Geography(Atlas atlas, ZoneShapes zones, RoadLines roads, StreetMap streets) {

    /** Takes tens of milliseconds, so call it off the UI thread. The first frame gives the stops and the zones. */
    static Geography of(List<Frame> frames, @Nullable Path streetFile, @Nullable Geography earlier) {
        Frame frame = frames.get(0);
        Geography geography;
        if (earlier != null && earlier.atlas.covers(frame.problem())) {
            ZoneShapes zones = earlier.zones.covers(frame.zoning())
                    ? earlier.zones
                    : new ZoneShapes(earlier.atlas, frame.zoning());
            geography = new Geography(earlier.atlas, zones, earlier.roads, earlier.streets);
        } else {
            Atlas atlas = new Atlas(frame.problem());
            geography = new Geography(
                    atlas,
                    new ZoneShapes(atlas, frame.zoning()),
                    new RoadLines(atlas, frame.problem().roads()),
                    StreetMap.around(atlas, streetFile));
        }
        frames.forEach(geography.roads::fetch);
        return geography;
    }

    boolean covers(Frame frame) {
        return atlas.covers(frame.problem()) && zones.covers(frame.zoning());
    }
}
