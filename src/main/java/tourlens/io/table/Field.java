package tourlens.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import tourlens.io.file.Limits;

/** What a column of a stop table can hold, with the headings that name it, the most specific first. */
public enum Field {
    ID("id stopid customerid locationid nodeid placeid deliveryid orderid stop stopno stopnr stopnumber customerno"
            + " customernumber orderno ordernumber code ref reference key node no nr number nummer kundennummer"),
    LAT("lat latitude latitud latitudine breite breitengrad enlem широта gpslat gpslatitude stoplat latdeg y"),
    LNG("lng lon long longitude longitud longitudine lange laenge langengrad laengengrad boylam долгота gpslng gpslon"
            + " gpslong gpslongitude stoplon stoplng lngdeg londeg x"),
    ROUTE("route routeid routename routeno routenumber routecode tour tourid ruta tournee"),
    TYPE("type stoptype kind role typ tipo isdepot depot"),
    NAME("name stopname customername customer locationname location label title client company place nom nombre nome"
            + " kunde naam"),
    ZONE("zone zoneid zonename zonecode zona gebiet area district sector territory"),
    SERVICE("service servicetime serviceduration plannedservicetime stoptime stopduration dwell dwelltime timeatstop"
            + " timeonsite unloadingtime duration servicezeit standzeit dauer"),
    WINDOW_START("windowstart timewindowstart twstart windowfrom timewindowfrom twfrom windowopen windowbegin earliest"
            + " earliesttime earliestarrival readytime ready starttime timefrom fromtime notbefore opens open opening"
            + " opentime openingtime start from von"),
    WINDOW_END("windowend timewindowend twend windowto timewindowto twto windowclose latest latesttime latestarrival"
            + " deadline duetime duedate due endtime timeto totime notafter deliverby closes close closing closetime"
            + " closingtime end until to bis"),
    DEMAND("demand load quantity qty weight parcels packages units volume menge gewicht demanda"),
    SEQUENCE("sequence seq sequenceno sequencenumber stopsequence stoporder visitorder driverorder actualsequence"
            + " reihenfolge order position"),
    /** Both ends of the window in one cell. */
    WINDOW("window timewindow deliverywindow timeslot slot zeitfenster"),
    /** Both coordinates in one cell. */
    LAT_LNG("latlng latlon latlong latitudelongitude coordinates coords gps"),
    // Only exports have the fields from here on.
    PLANE_X(""),
    PLANE_Y(""),
    VEHICLE(""),
    DRIVE(""),
    ARRIVAL(""),
    WAIT(""),
    LEAVE(""),
    LATE("");

    private final String names;

    Field(String names) {
        this.names = " " + names + " ";
    }

    public static List<Field> assignable() {
        return Arrays.stream(values()).filter(field -> !field.names.isBlank()).toList();
    }

    /** How many of a row's cells name a field. */
    public static int namedIn(Row row) {
        return (int) row.cells().stream()
                .limit(Limits.COLUMNS)
                .map(Heading::of)
                .filter(heading -> Arrays.stream(values()).anyMatch(field -> field.isNamedBy(heading)))
                .count();
    }

    /** The field's own heading. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isNamedBy(Heading heading) {
        return doubt(heading) >= 0;
    }

    /** The lower, the surer it is that the heading names this field; negative if it does not. */
    public int doubt(Heading heading) {
        boolean timed = this == SERVICE || this == WINDOW_START || this == WINDOW_END;
        String key = timed ? heading.keyWithoutUnit() : heading.key();
        if (this == DEMAND) {
            key = key.replaceFirst("(kg|lbs?|m3)$", "");
        }
        return key.isEmpty() ? -1 : names.indexOf(" " + key + " ");
    }
}
