package tourlens.io.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Gathers warnings so that a repair made in a thousand rows is told once, with its first place and a count. */
public final class Warnings {
    private final Map<String, String> firstOfKind = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    public void add(String kind, Supplier<String> sentence) {
        firstOfKind.computeIfAbsent(kind, absent -> sentence.get());
        counts.merge(kind, 1, Integer::sum);
    }

    public void add(String sentence) {
        firstOfKind.put(sentence, sentence);
    }

    public List<String> sentences() {
        return firstOfKind.entrySet().stream()
                .map(remark -> {
                    int more = counts.getOrDefault(remark.getKey(), 1) - 1;
                    return remark.getValue() + (more == 0 ? "" : " The same goes for " + more + " more.");
                })
                .toList();
    }
}
