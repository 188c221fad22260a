package tourlens.driver.logit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tourlens.method.Budget;
import tourlens.method.Learner;
import tourlens.method.Table;
import tourlens.method.Term;
import tourlens.search.Learning;

/** The coefficients of one kind of choice, while they are being learned. They start at their priors. */
public final class CoefficientFit {
    private final String stage;
    private final List<Feature> features;
    private final double[] priors;
    private double[] coefficients;

    public CoefficientFit(String stage, Feature[] features) {
        this.stage = stage;
        this.features = List.of(features);
        priors = Arrays.stream(features)
                .mapToDouble(feature -> feature.definition().prior())
                .toArray();
        coefficients = priors;
    }

    public Learner.Trial improve(List<Logit.Choice> choices, int pass, double done, Budget budget) {
        Logit logit = new Logit(choices, priors);
        coefficients = logit.fit(coefficients, () -> Learning.cancelIfOver(budget));
        double loss = logit.loss(coefficients);
        List<Term> terms = new ArrayList<>(List.of(Term.number("Log loss", loss)));
        named().forEach((key, coefficient) -> terms.add(Term.number(key, coefficient)));
        String sentence = String.format(
                Locale.ROOT,
                "Pass %d: the driver's choice of %s typically gets a chance of %.0f%%.",
                pass,
                stage.toLowerCase(Locale.ROOT),
                100 * Math.exp(-loss));
        return new Learner.Trial(stage, sentence, terms, done);
    }

    public Map<String, Double> named() {
        Map<String, Double> named = new LinkedHashMap<>();
        features.forEach(feature -> named.put(feature.key(), coefficients[feature.ordinal()]));
        return named;
    }

    public Table table() {
        return new Table(
                stage + ": coefficients",
                List.of("Feature", "Coefficient", "Slider", "Meaning"),
                features.stream()
                        .map(feature -> List.of(
                                feature.key(),
                                String.format(Locale.ROOT, "%.3f", coefficients[feature.ordinal()]),
                                feature.definition().group().name().toLowerCase(Locale.ROOT),
                                feature.definition().meaning()))
                        .toList());
    }
}
