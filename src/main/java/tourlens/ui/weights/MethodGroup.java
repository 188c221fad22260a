package tourlens.ui.weights;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tourlens.method.Method;
import tourlens.study.Catalogue;

/** What a method is for, as its traits tell. */
enum MethodGroup {
    FLEET("Several vehicles"),
    LIKE_DRIVERS("Tours as drivers drive them"),
    SHORTEST("The shortest tour"),
    TIME_WINDOWS("Tours within time windows"),
    TRAFFIC("Tours in traffic");

    private final String title;

    MethodGroup(String title) {
        this.title = title;
    }

    String title() {
        return title;
    }

    static MethodGroup of(Method method) {
        Set<Method.Trait> traits = method.traits();
        if (traits.contains(Method.Trait.FLEET)) {
            return FLEET;
        }
        if (traits.contains(Method.Trait.TRAFFIC)) {
            return TRAFFIC;
        }
        if (traits.contains(Method.Trait.HARD_WINDOWS)) {
            return TIME_WINDOWS;
        }
        return method.learner().isPresent() ? LIKE_DRIVERS : SHORTEST;
    }

    /** Every method, group by group: that of the best method first, then those with a method that suits. */
    static List<Method> ordered(Method best, Predicate<Method> suits) {
        Set<MethodGroup> suitable =
                Catalogue.all().stream().filter(suits).map(MethodGroup::of).collect(Collectors.toSet());
        return Catalogue.all().stream()
                .sorted(Comparator.comparing((Method method) -> of(method) != of(best))
                        .thenComparing(method -> !suitable.contains(of(method)))
                        .thenComparing(MethodGroup::of)
                        .thenComparing(method -> !suits.test(method))
                        .thenComparing(method -> !method.equals(best)))
                .toList();
    }
}
