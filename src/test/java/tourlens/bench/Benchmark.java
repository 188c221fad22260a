package tourlens.bench;

import java.util.function.Consumer;
import tourlens.method.Table;

/** Measures one part of the product and reports it as tables for the docs. */
public interface Benchmark {

    /** What selects it on the command line. */
    String name();

    /** Hands over each table as soon as it is measured. A quick run takes seconds, on a sample. */
    void run(boolean quick, Consumer<Table> report) throws Exception;
}
