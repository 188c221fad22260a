package tourlens.ui.plan;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import tourlens.model.ZoneId;
import tourlens.model.Zoning;
import tourlens.ui.draw.Palette;

/** Which colour each zone, vehicle and stop has, the same on the map and the timeline. A super-zone is a hue, its zones are shades. */
public final class PlanColours {
    private final PlanSnapshot snapshot;
    private final Palette palette;
    private final List<String> superZones;
    private final Color[] ofZone;

    public PlanColours(PlanSnapshot snapshot, Palette palette) {
        this.snapshot = snapshot;
        this.palette = palette;
        Zoning zoning = snapshot.zoning();
        superZones = IntStream.range(1, zoning.size())
                .mapToObj(zone -> zoning.id(zone).superZone())
                .distinct()
                .sorted()
                .toList();
        List<String> subZones = IntStream.range(1, zoning.size())
                .mapToObj(zone -> zoning.id(zone).subZone())
                .distinct()
                .sorted()
                .toList();
        ofZone = new Color[zoning.size()];
        ofZone[Zoning.DEPOT_ZONE] = palette.ink();
        for (int zone = 1; zone < ofZone.length; zone++) {
            ZoneId id = zoning.id(zone);
            Color hue = palette.hue(Collections.binarySearch(superZones, id.superZone()));
            // Zones of one sub-zone share a shade, since the heuristics try to keep them together.
            int shade = id.superZone().equals(id.name()) ? 0 : Collections.binarySearch(subZones, id.subZone()) % 3;
            ofZone[zone] = shade == 0
                    ? hue
                    : hue.interpolate(shade == 1 ? Color.WHITE : Color.BLACK, shade == 1 ? 0.34 : 0.26);
        }
    }

    /** In the order of their hues. */
    public List<String> superZones() {
        return superZones;
    }

    public Color ofSuperZone(String name) {
        return palette.hue(superZones.indexOf(name));
    }

    public Color ofZone(int zone) {
        return ofZone[zone];
    }

    public Color ofStop(int stop) {
        if (snapshot.isFleet()) {
            return snapshot.vehicleOf(stop) < 0 ? palette.muted() : palette.hue(snapshot.vehicleOf(stop));
        }
        return snapshot.hasZones() ? ofZone[snapshot.zoning().zoneOf(stop)] : palette.accent();
    }

    /** The leg to a stop by its delay: twice the free-flowing time is the end of the scale. */
    public Color ofDelay(int stop) {
        return Palette.delay(snapshot.delayTo(stop));
    }

    /** Black or white, whichever reads better on the fill. */
    public static Color textOn(Color fill) {
        return 0.299 * fill.getRed() + 0.587 * fill.getGreen() + 0.114 * fill.getBlue() > 0.58
                ? Color.web("#14181d")
                : Color.WHITE;
    }
}
