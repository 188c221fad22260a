package tourlens.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The choices that a route leaves open: when to leave, which window to use at each stop, and where to take each break.
 * They are made to keep the rules, then for the least lateness, then the shortest day, then the earliest departure.
 *
 * @param windows by leg, the one in which service starts
 * @param breaks in order; those that the day does without are left out
 */
record Timetable(double departure, List<TimeWindow> windows, List<PlacedBreak> breaks) {
    /** Where some rule must be broken, a late customer is easier to understand than a late break or return. */
    private static final double STRICT = 1000;

    private static final int HALVINGS = 24;

    record PlacedBreak(Break rule, int leg, TimeWindow window) {}

    /** One choice, after those before it. */
    private record Choice(
            @Nullable Choice before, int leg, @Nullable Break rule, TimeWindow window) {}

    /**
     * One way to get to some point of the route. Leaving at any {@code t} from {@code earliest} to {@code latest}, the
     * vehicle is there at {@code max(t + busy, clock)} and no later at any stop than it has to be.
     *
     * @param breaks how many are behind it
     * @param violation the lateness that is not allowed, weighted
     */
    private record Label(
            int breaks,
            double violation,
            double lateness,
            double earliest,
            double latest,
            double busy,
            double clock,
            @Nullable Choice choices) {
        Label spending(double time) {
            return new Label(breaks, violation, lateness, earliest, latest, busy + time, clock + time, choices);
        }

        Label waitingUntil(double time) {
            return new Label(breaks, violation, lateness, earliest, latest, busy, Math.max(clock, time), choices);
        }

        Label dueBy(double time, double allowed, double weight) {
            double late = clock - time > Schedule.TOLERANCE ? clock - time : 0;
            return new Label(
                    breaks,
                    violation + (late > allowed + Schedule.TOLERANCE ? weight * (late - allowed) : 0),
                    lateness + late,
                    earliest,
                    Math.min(latest, Math.max(clock, time) - busy),
                    busy,
                    clock,
                    choices);
        }

        Label violating(double amount) {
            return new Label(breaks, violation + amount, lateness, earliest, latest, busy, clock, choices);
        }

        Label choosing(int leg, @Nullable Break rule, TimeWindow window) {
            return new Label(
                    breaks + (rule == null ? 0 : 1),
                    violation,
                    lateness,
                    earliest,
                    latest,
                    busy,
                    clock,
                    new Choice(choices, leg, rule, window));
        }

        /** With the limits that another label has met since. */
        Label limitedBy(Label other) {
            return new Label(breaks, other.violation, other.lateness, earliest, other.latest, busy, clock, choices);
        }

        boolean dominates(Label other) {
            return breaks == other.breaks
                    && violation <= other.violation
                    && lateness <= other.lateness
                    && busy <= other.busy + Schedule.TOLERANCE
                    && clock <= other.clock
                    && latest >= other.latest;
        }

        double departure() {
            return Math.max(earliest, Math.min(latest, clock - busy));
        }

        double duration() {
            return clock - departure();
        }
    }

    static Timetable of(Itinerary itinerary) {
        double earliest = itinerary.earliestDeparture();
        boolean mayDelay = itinerary.problem.listsVehicles();
        Label best = bestLabel(itinerary, earliest, mayDelay && !itinerary.variesWithTime());
        if (mayDelay && itinerary.variesWithTime()) {
            best = delayedInTraffic(itinerary, best);
        }
        TimeWindow[] windows = new TimeWindow[itinerary.legs];
        List<PlacedBreak> breaks = new ArrayList<>();
        for (Choice choice = best.choices; choice != null; choice = choice.before) {
            if (choice.rule == null) {
                windows[choice.leg] = choice.window;
            } else {
                breaks.add(0, new PlacedBreak(choice.rule, choice.leg, choice.window));
            }
        }
        return new Timetable(best.departure(), List.of(windows), breaks);
    }

    /** Under traffic a delay changes every leg, so bisection finds the latest departure that returns no later, if there is waiting to save. */
    private static Label delayedInTraffic(Itinerary itinerary, Label first) {
        Label best = first;
        double tooLate = first.duration() > first.busy + Schedule.TOLERANCE ? first.clock : first.earliest;
        for (int halving = 0; halving < HALVINGS && tooLate - best.earliest > 1; halving++) {
            double middle = Math.floor((best.earliest + tooLate) / 2);
            Label tried = bestLabel(itinerary, Math.max(middle, best.earliest), false);
            if (tried.violation <= first.violation && tried.lateness <= first.lateness && tried.clock <= first.clock) {
                best = tried;
            } else {
                tooLate = middle;
            }
        }
        return best;
    }

    private static Label bestLabel(Itinerary itinerary, double earliest, boolean mayDelay) {
        List<Label> labels = firstLabels(itinerary.breaks(), earliest, mayDelay ? Double.POSITIVE_INFINITY : earliest);
        for (int leg = 0; leg < itinerary.legs; leg++) {
            List<Label> arrivals = new ArrayList<>();
            for (Label label : labels) {
                drive(itinerary, leg, label, label.spending(itinerary.drive(leg, label.clock)), arrivals);
            }
            labels = new ArrayList<>();
            for (Label arrival : arrivals) {
                serve(itinerary, leg, arrival, labels);
            }
        }
        keepLeast(labels, Label::violation);
        keepLeast(labels, Label::lateness);
        keepLeast(labels, Label::duration);
        keepLeast(labels, Label::departure);
        return labels.get(0);
    }

    private static void keepLeast(List<Label> labels, ToDoubleFunction<Label> measure) {
        if (labels.size() > 1) {
            double least = labels.stream().mapToDouble(measure).min().orElseThrow();
            labels.removeIf(label -> measure.applyAsDouble(label) > least + Schedule.TOLERANCE);
        }
    }

    /** A vehicle that leaves after a break's latest start does without that break. */
    private static List<Label> firstLabels(List<Break> breaks, double earliest, double latest) {
        List<Label> labels = new ArrayList<>(List.of(new Label(0, 0, 0, earliest, latest, 0, earliest, null)));
        double leaving = earliest;
        for (int skipped = 0; skipped < breaks.size() && !breaks.get(skipped).always(); skipped++) {
            leaving = Math.max(leaving, breaks.get(skipped).latestStart());
            if (leaving <= latest) {
                labels.add(new Label(skipped + 1, 0, 0, leaving, latest, 0, leaving, null));
            }
        }
        return labels;
    }

    /**
     * Adds the arrival, and those with more breaks on the way. A break may be part of the way along the leg, so it is
     * in time if it could start before any driving, and has to wait only if it opens after all of it.
     *
     * @param standing with the leg's breaks so far, and none of its driving
     * @param arrived with those breaks and all of the driving
     */
    private static void drive(Itinerary itinerary, int leg, Label standing, Label arrived, List<Label> arrivals) {
        keep(arrived, arrivals);
        if (arrived.breaks == itinerary.breaks().size()) {
            return;
        }
        Break rule = itinerary.breaks().get(arrived.breaks);
        for (TimeWindow window : rule.windows()) {
            Label started = standing.dueBy(window.end(), 0, STRICT);
            if (!rule.allows(itinerary.onBoard(leg))) {
                started = started.violating(STRICT * STRICT);
            }
            drive(
                    itinerary,
                    leg,
                    started.waitingUntil(window.start()).spending(rule.duration()),
                    arrived.limitedBy(started)
                            .waitingUntil(window.start())
                            .spending(rule.duration())
                            .choosing(leg, rule, window),
                    arrivals);
        }
    }

    private static void serve(Itinerary itinerary, int leg, Label arrival, List<Label> labels) {
        Label label = arrival;
        if (itinerary.isLast(leg)) {
            // A vehicle that is back by a break's latest start does without that break.
            for (Break skipped :
                    itinerary.breaks().subList(label.breaks, itinerary.breaks().size())) {
                if (skipped.always() || label.clock > skipped.latestStart() + Schedule.TOLERANCE) {
                    return;
                }
                label = label.dueBy(skipped.latestStart(), 0, STRICT);
            }
        }
        for (TimeWindow window : itinerary.windows(leg)) {
            keep(
                    label.dueBy(
                                    window.end(),
                                    itinerary.allowedLateness(leg),
                                    itinerary.endsAtCustomer(leg) ? 1 : STRICT)
                            .waitingUntil(window.start())
                            .spending(itinerary.service(leg))
                            .waitingUntil(itinerary.releaseAfter(leg))
                            .choosing(leg, null, window),
                    labels);
        }
    }

    private static void keep(Label label, List<Label> labels) {
        for (Label other : labels) {
            if (other.dominates(label)) {
                return;
            }
        }
        labels.removeIf(label::dominates);
        labels.add(label);
    }
}
