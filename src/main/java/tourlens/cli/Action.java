package tourlens.cli;

/** What a command does once its options are filled in. */
interface Action {
    Status run();
}
