package tourlens.windows.core;

import java.util.List;
import java.util.Locale;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.method.Term;
import tourlens.model.Schedule;

/** What makes one feasible tour better than another. */
public enum Objective {
    TRAVEL("travel time"),
    /** From the departure to the return, waiting included. */
    MAKESPAN("makespan");

    public static final Parameter.Choice CHOICE = new Parameter.Choice(
            "objective",
            "Minimise",
            "Travel counts driving alone. Makespan counts the whole time from leaving the depot to being back.",
            List.of("travel", "makespan"),
            false);

    private final String words;

    Objective(String words) {
        this.words = words;
    }

    public static Objective of(Settings settings) {
        return valueOf(settings.of(CHOICE).toUpperCase(Locale.ROOT));
    }

    public String words() {
        return words;
    }

    public double of(Schedule schedule) {
        return this == TRAVEL ? schedule.travel() : schedule.finish();
    }

    /** The objective, the other measure and the lateness. */
    public Term[] terms(Schedule schedule) {
        Term travel = Term.time("Travel", schedule.travel());
        Term makespan = Term.time("Makespan", schedule.finish());
        Term late = Term.time("Lateness", schedule.late());
        return this == TRAVEL ? new Term[] {travel, makespan, late} : new Term[] {makespan, travel, late};
    }
}
