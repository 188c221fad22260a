package tourlens.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import tourlens.measure.Figures;
import tourlens.method.Result;
import tourlens.method.Solution;
import tourlens.method.Term;
import tourlens.model.Assumption;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.model.TravelTimes;

/** Results as JSON: our own lines, and the challenge's proposed sequences. */
final class JsonResults {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private static final int TIME_DECIMALS = 6;
    private static final int SCORE_DECIMALS = 15;

    private JsonResults() {}

    static void writeLines(Iterator<Result> results, OutputStream out) throws IOException {
        while (results.hasNext()) {
            try (JsonGenerator json = JSON.createGenerator(out)) {
                writeResult(results.next(), json);
                json.writeRaw('\n');
            }
        }
    }

    /** Holds nothing but the positions, since the official scorer rejects any other key. */
    static void writeChallenge(Iterator<Result> results, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            while (results.hasNext()) {
                Result result = results.next();
                List<String> ids =
                        ids(result.problem(), Route.of(result.plan().stops().toArray()));
                json.writeObjectFieldStart(result.problem().id());
                json.writeObjectFieldStart("proposed");
                for (int position = 0; position < ids.size(); position++) {
                    json.writeNumberField(ids.get(position), position);
                }
                json.writeEndObject();
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** The depot, then the route's drop-offs. */
    static List<String> ids(Problem problem, Route route) {
        return IntStream.concat(IntStream.of(Problem.DEPOT), route.stream())
                .mapToObj(stop -> problem.stop(stop).id())
                .toList();
    }

    private static void writeResult(Result result, JsonGenerator json) throws IOException {
        Figures figures = result.figures();
        json.writeStartObject();
        json.writeStringField("id", result.problem().id());
        json.writeStringField("method", result.method());
        json.writeArrayFieldStart("routes");
        for (Route route : result.plan().routes()) {
            writeTexts(ids(result.problem(), route), json);
        }
        json.writeEndArray();
        writeNumber("travel", figures.travel(), TIME_DECIMALS, json);
        writeNumber("finish", figures.finish(), TIME_DECIMALS, json);
        writeNumber("late", figures.late(), TIME_DECIMALS, json);
        json.writeBooleanField("feasible", result.feasible());
        if (figures.score().isPresent()) {
            writeNumber("score", figures.score().getAsDouble(), SCORE_DECIMALS, json);
        }
        writeNumber("seconds", result.seconds(), TIME_DECIMALS, json);
        writeRemarks(result, json);
        json.writeEndObject();
    }

    /** The fields that only some results have. */
    private static void writeRemarks(Result result, JsonGenerator json) throws IOException {
        Solution solution = result.solution();
        if (result.problem().travel().origin() != TravelTimes.Origin.GIVEN) {
            json.writeBooleanField("estimated", true);
        }
        if (solution.proof() != Solution.Proof.NONE) {
            json.writeStringField("proof", solution.proof().name().toLowerCase(Locale.ROOT));
        }
        if (!result.faults().isEmpty()) {
            json.writeFieldName("faults");
            writeTexts(result.faults(), json);
        }
        if (!solution.notes().isEmpty()) {
            json.writeFieldName("notes");
            writeTexts(solution.notes(), json);
        }
        writeAssumptions(result.problem().provenance().assumptions(), json);
        if (!solution.facts().isEmpty()) {
            json.writeObjectFieldStart("facts");
            for (Term fact : solution.facts()) {
                writeNumber(fact.name(), fact.value(), TIME_DECIMALS, json);
            }
            json.writeEndObject();
        }
    }

    private static void writeAssumptions(List<Assumption> assumptions, JsonGenerator json) throws IOException {
        if (assumptions.isEmpty()) {
            return;
        }
        json.writeArrayFieldStart("assumptions");
        for (Assumption assumption : assumptions) {
            json.writeStartObject();
            json.writeStringField("key", assumption.key());
            json.writeStringField("taken", assumption.taken());
            json.writeStringField("confidence", assumption.confidence().name().toLowerCase(Locale.ROOT));
            json.writeStringField("place", assumption.place());
            json.writeStringField("statement", assumption.statement());
            json.writeStringField("reason", assumption.reason());
            json.writeFieldName("alternatives");
            writeTexts(assumption.alternatives(), json);
            json.writeStringField("option", assumption.option());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeTexts(List<String> texts, JsonGenerator json) throws IOException {
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    /** With a decimal point and without an exponent, and rounded so that the noise of long sums does not show. */
    private static void writeNumber(String name, double value, int decimals, JsonGenerator json) throws IOException {
        json.writeFieldName(name);
        if (Double.isFinite(value)) {
            BigDecimal rounded = BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros();
            json.writeNumber(rounded.setScale(Math.max(1, rounded.scale()), RoundingMode.UNNECESSARY)
                    .toPlainString());
        } else {
            json.writeNull();
        }
    }
}
