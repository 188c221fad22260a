package tourlens.fleet.evaluation;

/** Times a proposed route stop by stop, for the rules that have no summary. Such a route keeps them or is refused. */
abstract class Retiming {
    // Of the route that was timed last.
    double duration;
    double travel;
    double service;
    double lateness;

    /** Whether the route can keep its windows and breaks. */
    abstract boolean time(Proposal proposal);
}
