package tourlens.fleet.elimination;

import tourlens.fleet.core.Scored;
import tourlens.model.Plan;

/** The search management of section 4.6: blocks of attacks under cost control, and then the distance alone. */
final class Blocks {
    /** The samples of one round of shortening: from a shake that leaves the valley to a close look at the next one. */
    private static final int[] SAMPLES = {4, 10, 20, 40, 100};

    private final Search search;
    private final Wall wall;
    private final Story story;
    private final TabuSearch tabu;
    private Scored best;

    /** Starts from the plan on the wall. */
    Blocks(Search search, Story story) {
        this.search = search;
        this.story = story;
        wall = search.wall();
        tabu = new TabuSearch(search);
        best = wall.scored();
    }

    void eliminate(boolean usesThreeOpt) {
        Attack attack = new Attack(search, tabu, usesThreeOpt, story);
        int fewest = search.instance().fewestByLoad();
        int perRound = search.tuning().count(Constant.ROUND_ATTACKS);
        int perBlock = perRound * search.tuning().count(Constant.BLOCK_ROUNDS);
        for (int attacks = 0; best.vehicles() > fewest && !search.work().isOver(); attacks++) {
            if (attacks % perBlock == 0) {
                search.frequencies().resetMoves();
            }
            controlCost();
            if (wall.size() > fewest) {
                attack.launch(Selection.forRound(attacks / perRound, search));
            }
            wall.settle();
            keepIfBetter();
        }
    }

    /** Runs the tabu search from the best plan, returning to it whenever the distance has strayed too far. */
    Plan shorten() {
        wall.restore(best.plan());
        story.shortening(best.vehicles() <= search.instance().fewestByLoad());
        while (search.profile().customers() > 1 && !search.work().isOver()) {
            search.frequencies().resetMoves();
            for (int sample : SAMPLES) {
                tabu.run(search.profile().customers() / 2 + 1, sample, this::keepIfShorter);
            }
            keepIfShorter();
            if (isTooLong()) {
                wall.restore(best.plan());
            }
        }
        wall.restore(best.plan());
        story.finished();
        return best.plan();
    }

    /** Fewest vehicles, then least distance. Says whether the wall's plan was better. */
    private boolean keepIfBetter() {
        int vehicles = wall.vehiclesInUse();
        boolean better =
                vehicles == best.vehicles() ? wall.length() < best.length() - Row.SLACK : vehicles < best.vehicles();
        if (better) {
            best = wall.scored();
        }
        return better;
    }

    private void keepIfShorter() {
        if (keepIfBetter()) {
            story.shortened();
        }
    }

    private void controlCost() {
        int vehicles = wall.size();
        tabu.run(search.tuning().count(Constant.TABU_MOVES), TabuSearch.USUAL_SAMPLE, this::keepIfBetter);
        if (isTooLong()) {
            search.frequencies().resetMoves();
            tabu.run(search.profile().customers(), TabuSearch.USUAL_SAMPLE, this::keepIfBetter);
        }
        wall.settle();
        if (wall.size() < vehicles) {
            story.emptiedByTabu();
        }
    }

    private boolean isTooLong() {
        return wall.length() > search.tuning().of(Constant.COST_CONTROL) * best.length();
    }
}
