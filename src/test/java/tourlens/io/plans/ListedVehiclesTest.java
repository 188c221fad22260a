package tourlens.io.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.Damage;
import tourlens.io.OutputFormat;
import tourlens.io.TwoDepotDay;
import tourlens.measure.Faults;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;

class ListedVehiclesTest {
    private static final Problem DAY = TwoDepotDay.problem();
    private static final OutputFormat[] READABLE = {
        OutputFormat.JSON, OutputFormat.CSV, OutputFormat.SOL, OutputFormat.VROOM
    };

    @ParameterizedTest
    @EnumSource(names = {"JSON", "CSV", "SOL", "VROOM"})
    void whatIsWrittenIsReadBack(OutputFormat format) throws IOException {
        assertThat(PlanReader.parse(TwoDepotDay.written(format), DAY)).isEqualTo(TwoDepotDay.PLAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Route #3: 5 6\nRoute #2: 2 3 0 4",
                "Route 0:\nRoute 1: 0 2 3 0 4 0\nRoute 2: 1 5 6",
                "Vehicle courier: P, Q\nVehicle Cool Van: Yard → A → B → Yard → C → Yard",
                "courier: P Q\ncool van: A B Yard C",
                "vehicle,order,id\n3,1,P\n3,2,Q\n2,1,A\n2,2,B\n2,3,Yard\n2,4,C",
                "{\"routes\": [[\"North\", \"P\", \"Q\"], [\"Yard\"], [\"Yard\", \"A\", \"B\", \"Yard\", \"C\"]]}"
            })
    void findsEachRoutesVehicleByNameNumberOrDepot(String text) {
        assertThat(PlanReader.parse(text, DAY)).isEqualTo(TwoDepotDay.PLAN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Vehicle lorry: A B                        | no vehicle "lorry". It has spare, cool van, courier
        Route #2: 2/Route #2: 3                   | Vehicle cool van has two routes
        {"routes": [["A"]], "vehicles": ["a", "b"]} | one name for each list
        {"routes": [{"vehicle": 2, "steps": [{"type": "job", "id": 5}]}]} | no step of type "job" with id "5"
        """)
    void saysWhatIsWrong(String text, String cause) {
        assertThatThrownBy(() -> PlanReader.parse(text.replace('/', '\n'), DAY))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aRouteBeyondTheFleetIsAFaultOfThePlan() {
        assertThat(Faults.of(DAY, PlanReader.parse("Route #2: 2 3 0 4\nRoute #5: 5 6", DAY), true))
                .containsExactly("The plan has a route for vehicle 5; the problem has 3.");
    }

    @Property(tries = 600, seed = "6")
    void damageEndsInAMessageOrInAPlanOfKnownStops(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String whole = TwoDepotDay.written(READABLE[random.nextInt(READABLE.length)]);
        try {
            Plan plan = PlanReader.parse(Damage.to(whole, random), DAY);
            assertThat(plan.stops()).allMatch(stop -> stop < DAY.size());
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("The pasted text");
        }
    }
}
