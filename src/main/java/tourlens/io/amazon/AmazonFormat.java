package tourlens.io.amazon;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.io.file.TextFile;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Progress;

/** The files of the Amazon Last Mile Routing Research Challenge. */
public final class AmazonFormat implements InputFormat {
    @Override
    public boolean recognises(Path input, String head) {
        return ChallengeFiles.recognises(input, head);
    }

    /** Lists the routes. Travel times and packages are indexed when the first route is loaded. */
    @Override
    public DataSet read(Path input, ReadOptions options) {
        return new ChallengeRoutes(ChallengeFiles.around(input), options.progress()).list();
    }

    /**
     * What the challenge charges for a missing or invalid proposal, by route id.
     *
     * @return empty if the input is in another format, or comes without these scores
     */
    public static Map<String, Double> invalidScores(Path input) {
        if (!ChallengeFiles.recognises(input, Files.isDirectory(input) ? "" : TextFile.head(input))) {
            return Map.of();
        }
        Map<String, Double> scores = new LinkedHashMap<>();
        KeyedFile file = KeyedFile.of(ChallengeFiles.around(input), FileRole.INVALID_SCORES, Progress.IGNORED);
        file.damage().ifPresent(damage -> {
            throw new BadInputException(damage);
        });
        for (String id : file.ids()) {
            file.read(id, JsonValues::quantity)
                    .filter(score -> !score.isNaN())
                    .ifPresent(score -> scores.put(id, score));
        }
        return Collections.unmodifiableMap(scores);
    }
}
