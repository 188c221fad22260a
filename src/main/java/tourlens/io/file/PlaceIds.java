package tourlens.io.file;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Numbers the ids of places, and finds one as another file spells it. */
public final class PlaceIds {
    private static final int SEVERAL = -1;
    private static final Pattern PADDING = Pattern.compile("^0+(?=\\d+$)|(?<=^\\d{1,18})\\.0+$");

    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    /** The place's number, which is new if the id is. */
    public int add(String id) {
        return exact.computeIfAbsent(id, absent -> {
            loose.merge(loosely(id), ids.size(), (one, other) -> SEVERAL);
            ids.add(id);
            return ids.size() - 1;
        });
    }

    /** Letter case and leading zeros, which spreadsheets drop, count only where they tell two places apart. */
    public OptionalInt find(String id) {
        int place = exact.containsKey(id) ? exact.get(id) : loose.getOrDefault(loosely(id), SEVERAL);
        return place == SEVERAL ? OptionalInt.empty() : OptionalInt.of(place);
    }

    public String id(int place) {
        return ids.get(place);
    }

    public int size() {
        return ids.size();
    }

    private static String loosely(String id) {
        return PADDING.matcher(Normalizer.normalize(id, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }
}
