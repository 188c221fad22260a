package tourlens.io.table.vehicles;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import tourlens.io.file.Limits;
import tourlens.io.table.AmountUnit;
import tourlens.io.table.DurationParser;
import tourlens.io.table.Heading;
import tourlens.io.table.Row;
import tourlens.io.table.Synonyms;

/** What a column of a vehicles table can hold, with the headings that name it. */
enum VehicleField {
    ID(
            "id vehicle vehicleid name vehiclename van truck type vehicletype kind registration reg plate fahrzeug kennzeichen vehicule vehiculo veicolo voertuig driver"),
    COUNT("count number quantity qty available vehicles numberofvehicles howmany anzahl nombre cantidad aantal"),
    SHIFT_START(
            "shiftstart starttime starts shiftfrom availablefrom earlieststart earliest from windowstart twstart schichtbeginn beginn von debut"),
    SHIFT_END(
            "shiftend endtime ends finishtime shiftto availableuntil availableto latestend latestreturn latest until to windowend twend schichtende bis fin"),
    SHIFT("shift hours workinghours availability window timewindow schicht horaires turno"),
    START("start startdepot startlocation startsat origin depot homedepot home base startid"),
    END("end enddepot endlocation endsat finish destination returnto endid ende ziel"),
    CAPACITY(
            "capacity cap maxload load payload maxweight weight volume maxvolume pallets parcels boxes packages units crates cases kg m3 kapazitat nutzlast zuladung ladevolumen capacite capacidad capacita"),
    MAX_DURATION(
            "maxduration maxhours maxtime maxworkingtime maxworktime maxworkinghours maxshift maxrouteduration duration worktime arbeitszeit"),
    MAX_DRIVING("maxdriving maxdrivingtime maxdrivetime maxtraveltime drivingtime lenkzeit"),
    MAX_DISTANCE("maxdistance maxkm maxmiles range distance reichweite"),
    MAX_STOPS("maxstops maxorders maxjobs maxtasks maxdrops maxdeliveries stops"),
    FIXED_COST("fixedcost fixedcosts fixed costperday dailycost daycost dayrate costperuse fixkosten coutfixe"),
    COST_PER_HOUR(
            "costperhour costhour costh hourlycost hourlyrate perhour rateperhour wage stundensatz kostenprostunde"),
    COST_PER_KM("costperkm costkm perkm kmcost kmrate costperkilometre costperkilometer kostenprokm"),
    COST_PER_MILE("costpermile costmile permile mileagerate"),
    SKILLS("skills skill equipment features capabilities tags ausstattung"),
    BREAK("break breakduration breaklength breaktime lunch lunchbreak pause"),
    BREAK_WINDOW("breakwindow breakbetween lunchwindow pausenfenster"),
    BREAK_START("breakstart breakfrom breakearliest breakwindowstart"),
    BREAK_END("breakend breakto breakuntil breaklatest breakwindowend"),
    RELOAD("reload reloads mayreload canreload multitrip multipletrips nachladen");

    @SuppressWarnings("ImmutableEnumChecker") // Never changed once it is made.
    private final Synonyms synonyms;

    VehicleField(String names) {
        this.synonyms = new Synonyms(names);
    }

    /** The field that the heading names most surely. */
    static Optional<VehicleField> namedBy(String text) {
        Heading heading = Heading.of(text);
        if (heading.whole().contains("capacity")) {
            return Optional.of(CAPACITY);
        }
        return Arrays.stream(values())
                .filter(field -> field.doubt(heading) >= 0)
                .min(Comparator.comparingInt(field -> field.doubt(heading) / Synonyms.LOOSE));
    }

    static int namedIn(Row row) {
        return (int) row.cells().stream()
                .limit(Limits.COLUMNS)
                .filter(cell -> namedBy(cell).isPresent())
                .count();
    }

    int doubt(Heading heading) {
        int whole = synonyms.doubt(heading.words());
        boolean costs = this == FIXED_COST || this == COST_PER_HOUR || this == COST_PER_KM || this == COST_PER_MILE;
        if (whole >= 0 || this == ID || this == COUNT) {
            return whole;
        }
        return synonyms.doubt(heading.without(word -> costs
                ? word.matches("eur|usd|gbp|chf")
                : DurationParser.secondsIn(word).isPresent()
                        || AmountUnit.named(word).isPresent()));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
