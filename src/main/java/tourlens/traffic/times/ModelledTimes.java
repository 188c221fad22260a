package tourlens.traffic.times;

import tourlens.model.TravelTimes;

/** Travel times that are computed from a model of the day's speeds. */
public interface ModelledTimes extends TravelTimes {
    @Override
    default Origin origin() {
        return Origin.MODELLED;
    }

    @Override
    default boolean variesWithTime() {
        return true;
    }
}
