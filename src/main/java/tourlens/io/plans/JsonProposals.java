package tourlens.io.plans;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import tourlens.io.file.Limits;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;

/** Proposals in JSON: the challenge's sequences, VROOM's routes, or the lines that {@code solve} writes. */
final class JsonProposals {
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .build())
            .build());

    /** Of a VROOM problem. They may hold millions of numbers. */
    private static final Set<String> MATRICES = Set.of("matrix", "matrices");

    private final Map<String, Proposal> proposals = new LinkedHashMap<>();

    private JsonProposals() {}

    static boolean recognises(String text) {
        return Pattern.compile("\\s*+(\\[\\s*+)?\\{").matcher(text).lookingAt();
    }

    static Map<String, Proposal> read(String source, String text) {
        JsonProposals reader = new JsonProposals();
        try (JsonParser json = JSON.createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_OBJECT) {
                    reader.readObject(json);
                }
            }
        } catch (IOException e) {
            String place = e instanceof JsonProcessingException syntax && syntax.getLocation() != null
                    ? " at line " + syntax.getLocation().getLineNr() + ", column "
                            + syntax.getLocation().getColumnNr()
                    : "";
            throw new BadInputException(source + ": The JSON is cut off or broken" + place + ".", e);
        }
        return reader.proposals;
    }

    /** Field by field, since a challenge file is one object of thousands of routes. */
    private void readObject(JsonParser json) throws IOException {
        String id = Proposals.UNNAMED;
        JsonNode routes = null;
        JsonNode vehicles = JSON.createArrayNode();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            json.nextToken();
            if (MATRICES.contains(name)) {
                json.skipChildren();
                continue;
            }
            JsonNode value = JSON.readTree(json);
            if (name.equals("id") && value.isValueNode()) {
                id = value.asText();
            } else if (name.equals("routes") && value.isArray()) {
                routes = value;
            } else if (name.equals("vehicles") && value.isArray()) {
                vehicles = value;
            } else if (value.has("proposed") || value.has("actual")) {
                add(name, byPosition(value.path(value.has("proposed") ? "proposed" : "actual")));
            }
        }
        JsonNode withSteps = routes == null ? vehicles : routes;
        if (VroomRoutes.recognises(withSteps)) {
            add(Proposals.UNNAMED, new VroomRoutes(withSteps.valueStream().toList()));
        } else if (routes != null) {
            add(id, byVehicle(routes, vehicles));
        }
    }

    private void add(String id, Proposal proposal) {
        proposals.merge(id, proposal, (first, second) -> Proposal.invalid("The route is proposed more than once."));
    }

    private static Proposal byVehicle(JsonNode routes, JsonNode vehicles) {
        if (!routes.valueStream().allMatch(JsonNode::isArray)) {
            return Proposal.invalid("\"routes\" must hold one list of stop ids for each vehicle.");
        }
        if (!vehicles.isEmpty() && vehicles.size() != routes.size()) {
            return Proposal.invalid("\"vehicles\" must hold one name for each list in \"routes\".");
        }
        return new NamedRoutes(
                routes.valueStream()
                        .map(route -> route.valueStream().map(JsonNode::asText).toList())
                        .toList(),
                vehicles.valueStream().map(JsonNode::asText).toList(),
                NamedRoutes.Naming.IDS);
    }

    private static Proposal byPosition(JsonNode positions) {
        String[] ids = new String[positions.size()];
        if (!positions.isObject() || ids.length == 0) {
            return Proposal.invalid("The proposal gives no stop a position.");
        }
        for (Map.Entry<String, JsonNode> stop : positions.properties()) {
            JsonNode value = stop.getValue();
            int position = value.canConvertToExactIntegral() && value.canConvertToInt() ? value.intValue() : -1;
            if (position < 0 || position >= ids.length || ids[position] != null) {
                return Proposal.invalid("Stop " + stop.getKey() + " has position " + value
                        + ", but positions must count from 0 to " + (ids.length - 1) + ", each once.");
            }
            ids[position] = stop.getKey();
        }
        return problem -> {
            Plan plan = new NamedRoutes(List.of(List.of(ids)), NamedRoutes.Naming.IDS).planFor(problem);
            String depot = problem.stop(Problem.DEPOT).id();
            if (!ids[0].equalsIgnoreCase(depot)) {
                throw new BadInputException("Position 0 must be the station " + depot + ", not " + ids[0] + ".");
            }
            return plan;
        };
    }
}
