package tourlens.fleet.elimination;

import java.util.Locale;
import tourlens.method.Parameter;

/** The method's parameters: the paper's constants, and ours where it names none. */
@SuppressWarnings("ImmutableEnumChecker") // A range is a record of strings and numbers.
enum EliminationParameter {
    EFFORT("Effort", "", 1, 0.01, 100, 0.01, "×", "Multiplies the count of work. A time limit replaces it."),
    DEPTH(
            "Search depth",
            "",
            8,
            0,
            12,
            1,
            "swaps",
            "The longest chain of swaps under tight windows; wider ones get one or two fewer."),
    COST_LIMIT(
            "Cost limit",
            "",
            2,
            0,
            10,
            0.1,
            "×",
            "The least limit on the distance that one insertion or move adds, in mean distances from the depot."),
    COST_CONTROL(
            "Cost control",
            "",
            1.1,
            1,
            2,
            0.01,
            "×",
            "When the distance has grown by this factor, the tabu search forgets its frequencies."),
    SECTOR(
            "Repair sector",
            "",
            40,
            0,
            180,
            5,
            "°",
            "The repair combines the routes within this angle on each side of the customer."),
    ELIMINATION_SHARE(
            "Share for elimination",
            "",
            0.9,
            0,
            1,
            0.05,
            "",
            "The share of the budget for removing routes; the rest shortens them."),
    COST_LIMIT_SPREAD(
            "Spread of the cost limit",
            "",
            0.6,
            0,
            5,
            0.1,
            "×",
            "Each attempt draws its cost limit from the least up to this much more."),
    TIGHT_WINDOWS(
            "Tight windows", "", 0.45, 0, 1, 0.05, "", "Up to this mean share of the day, windows get the full depth."),
    WIDE_WINDOWS(
            "Wide windows", "", 0.6, 0, 1, 0.05, "", "Above this mean share of the day, windows get two swaps fewer."),
    SWAPS("Swaps per search", "", 300, 0, 10_000, 10, "", "The most swaps that one depth-first search tries."),
    BRANCHES("Swaps per customer", "", 8, 1, 100, 1, "", "How many of a customer's cheapest swaps are followed."),
    SIZE_WEIGHT(
            "Weight of a route's size",
            "",
            0.65,
            0,
            1,
            0.05,
            "",
            "In the second route selection; the rest goes to how easily its customers were placed."),
    URGENT_WINDOW(
            "Urgent window",
            "",
            0.1,
            0,
            1,
            0.01,
            "",
            "A customer whose window is under this share of the day is placed first."),
    EXPERIENCE(
            "Attempts before counts are used",
            "",
            15,
            0,
            1000,
            1,
            "",
            "From then on, counts of insertions choose routes and order customers."),
    THREE_OPT_SUCCESS(
            "3-opt success needed",
            "",
            0.02,
            0,
            1,
            0.01,
            "",
            "3-opt insertion is used if this share of its tries succeeded in the first plan."),
    REORDER_TRIALS(
            "Reordering trials",
            "",
            2,
            0,
            20,
            1,
            "",
            "How many late places are tried for a customer by 3-opt and by reordering."),
    DETOUR_WEIGHT(
            "Weight of the detour",
            "alpha",
            0.5,
            0,
            1,
            0.05,
            "",
            "In ranking those places; the rest goes to the added waiting."),
    REPAIR_TRIALS("Repair trials", "", 10, 0, 1000, 1, "", "The most exchanges of tails that one repair tries."),
    POST_CUSTOMERS(
            "Customers for post search",
            "",
            2,
            0,
            20,
            1,
            "",
            "Post search takes on this many unplaced customers, and a share of a mean route."),
    POST_SHARE("Share for post search", "", 0.1, 0, 1, 0.05, "", "That share of a mean route's customers."),
    POST_CYCLES(
            "Basic post search cycles",
            "Bc",
            40,
            0,
            200,
            1,
            "",
            "Scaled up for wide windows and down for far customers."),
    POST_MOST_CYCLES("Most post search cycles", "", 40, 0, 200, 1, "", "The limit on the scaled number."),
    POST_SUCCESS(
            "Success needed for post search",
            "",
            0.01,
            0,
            1,
            0.01,
            "",
            "No post search for a customer that was placed in less than this share of its tries."),
    FILL_SHARE(
            "Filling up",
            "",
            0.3,
            0,
            1,
            0.05,
            "",
            "A route that remains with less than this share of a mean route's customers is filled up."),
    BLOCK_ROUNDS(
            "Rounds in a block", "c1", 3, 1, 30, 1, "", "Each round takes the next of the three route selections."),
    ROUND_ATTACKS(
            "Attempts in a round", "c2", 5, 1, 30, 1, "", "How many routes are tried before the selection changes."),
    START_FREQUENCY(
            "Starting move frequency",
            "",
            100,
            1,
            1000,
            1,
            "",
            "The lower it is, the sooner the tabu search turns to customers that rarely move."),
    TABU_MOVES("Tabu moves", "", 30, 0, 1000, 1, "", "The moves of one tabu search between tries to place customers."),
    TABU_TENURE(
            "Tabu tenure", "", 10, 1, 100, 1, "moves", "A customer that moved may not move again for up to this long.");

    private static final int SHOWN_AT_ONCE = 6;

    private final Parameter.Range range;

    @SuppressWarnings("EnumOrdinal") // The window shows the first few and folds the others away.
    EliminationParameter(
            String label,
            String symbol,
            double standard,
            double least,
            double most,
            double step,
            String unit,
            String help) {
        String name = name().toLowerCase(Locale.ROOT).replace('_', '-');
        range = new Parameter.Range(
                name, label, symbol, help, least, most, step, standard, unit, ordinal() >= SHOWN_AT_ONCE);
    }

    Parameter.Range range() {
        return range;
    }
}
