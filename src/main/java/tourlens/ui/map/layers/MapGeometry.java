package tourlens.ui.map.layers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import tourlens.ui.map.base.StreetMap;
import tourlens.ui.map.geometry.LegLines;
import tourlens.ui.map.geometry.StopPositions;
import tourlens.ui.map.geometry.ZoneShapes;
import tourlens.ui.plan.PlanSnapshot;

/** All that is slow to work out before a plan can be drawn. Each part is kept for as long as it fits. */
public record MapGeometry(StopPositions positions, ZoneShapes zones, LegLines roads, StreetMap streets) {

    /** Takes tens of milliseconds, so call it off the UI thread. The first snapshot gives the stops and the zones. */
    public static MapGeometry of(List<PlanSnapshot> snapshots, @Nullable MapGeometry earlier) {
        PlanSnapshot snapshot = snapshots.get(0);
        MapGeometry geometry;
        if (earlier != null && earlier.positions.covers(snapshot.problem())) {
            ZoneShapes zones = earlier.zones.covers(snapshot.zoning())
                    ? earlier.zones
                    : new ZoneShapes(earlier.positions, snapshot.zoning());
            geometry = new MapGeometry(earlier.positions, zones, earlier.roads, earlier.streets);
        } else {
            StopPositions positions = new StopPositions(snapshot.problem());
            geometry = new MapGeometry(
                    positions,
                    new ZoneShapes(positions, snapshot.zoning()),
                    new LegLines(positions, snapshot.problem().roads()),
                    StreetMap.around(positions, snapshot.problem()));
        }
        snapshots.forEach(geometry.roads::fetch);
        return geometry;
    }

    /** What the map opens on. Along streets that is the whole drive, with the depot and every detour. */
    public Envelope usualView() {
        Envelope view = streets.isEmpty() ? positions.usualView() : positions.everything();
        view.expandToInclude(roads.bounds());
        return view;
    }

    public boolean covers(PlanSnapshot snapshot) {
        return positions.covers(snapshot.problem()) && zones.covers(snapshot.zoning());
    }
}
