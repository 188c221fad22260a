package tourlens.streets.address;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tourlens.model.Position;
import tourlens.streets.osm.OsmReader;

/** An address as an extract's tags give it, read without the index. */
public record MappedAddress(String street, String number, String postcode, String town, Position place) {

    /** In the file's order. */
    public static List<MappedAddress> allOf(Path extract) throws IOException {
        List<MappedAddress> all = new ArrayList<>();
        OsmReader.read(extract, () -> {}, element -> {
            if (element.is("addr:street") && element.tag("addr:housenumber").matches("\\d.*")) {
                element.centre()
                        .ifPresent(centre -> all.add(new MappedAddress(
                                element.tag("addr:street"),
                                element.tag("addr:housenumber"),
                                element.tag("addr:postcode"),
                                element.tag("addr:city"),
                                centre)));
            }
        });
        return all;
    }

    public String line() {
        return street + " " + number;
    }

    public String inFull() {
        return line() + ", " + postcode + " " + town;
    }

    /** As someone might type it. Each rule applies by chance, and about one street name in four has a typing error. */
    public String respelt(Random random) {
        String name = street;
        if (random.nextBoolean()) {
            name = name.replaceAll("(?<=[sS]tr)asse", pick(random, ".", "", "aße"))
                    .replaceAll("katu$", pick(random, "k.", "katu"))
                    .replace("Avenue", pick(random, "Ave", "Av."))
                    .replace("Street", "St")
                    .replace("Boulevard", "Blvd")
                    .replace("-", " ");
        }
        if (random.nextInt(4) == 0) {
            name = mistyped(name, random);
        }
        String house = number.replaceFirst("(?<=\\d)(?=\\p{L})", pick(random, "", " "));
        String line = random.nextInt(3) == 0 ? house + " " + name : name + pick(random, " ", " ", " ", " Nr. ") + house;
        String flat = random.nextInt(5) == 0 ? pick(random, ", Apt 4", " Whg. 12", " #3", ", 2. OG", " as. 7") : "";
        String locality = postcode.isEmpty() || town.isEmpty()
                ? postcode + town
                : pick(random, postcode + " " + town, postcode + " " + town, town + " " + postcode, town, postcode);
        String text = line + flat + pick(random, ", ", ", ", " ") + locality;
        text = pick(
                random,
                text,
                Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", ""),
                text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue"));
        return pick(random, text, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT));
    }

    /** Drops, doubles, replaces or swaps a letter inside a word of five or more. */
    private static String mistyped(String name, Random random) {
        Matcher word = Pattern.compile("\\p{L}{5,}").matcher(name);
        if (!word.find()) {
            return name;
        }
        int at = word.start() + 1 + random.nextInt(word.group().length() - 2);
        String pair = name.substring(at, at + 2);
        String typed = pick(
                random,
                pair.substring(1),
                pair.charAt(0) + pair,
                (char) ('a' + random.nextInt(26)) + pair.substring(1),
                "" + pair.charAt(1) + pair.charAt(0));
        return name.substring(0, at) + typed + name.substring(at + 2);
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
