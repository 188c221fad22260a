package tourlens.ui.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import tourlens.method.Method;
import tourlens.study.Catalogue;

class MethodGroupTest {
    @Test
    void theBestMethodLeadsItsGroupAndGroupsThatDoNotSuitComeLast() {
        Method best = Catalogue.named("traffic");
        List<Method> order = MethodGroup.ordered(best, method -> MethodGroup.of(method) != MethodGroup.FLEET);

        assertThat(order).startsWith(best).containsExactlyInAnyOrderElementsOf(Catalogue.all());
        assertThat(order.stream().map(MethodGroup::of).distinct())
                .startsWith(MethodGroup.TRAFFIC)
                .endsWith(MethodGroup.FLEET);
    }
}
