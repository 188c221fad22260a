package tourlens.streets.address;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The words of addresses that are not names. On each line the first word stands for the others. */
final class Vocabulary {
    private static final Map<String, String> STREET_TYPES = synonyms("""
            st street saint sankt
            ave avenue av avn avenida avda
            rd road
            blvd boulevard boul blv bd bvd
            dr drive drv doctor doktor
            ln lane
            ct court crt
            pl place
            sq square
            ter terrace terr tce
            pkwy parkway pky pkway
            tpke turnpike tpk trnpk
            hwy highway
            expy expressway expwy
            fwy freeway
            cir circle
            cres crescent
            cl close
            gdns gardens
            gr grove
            plz plaza
            trl trail
            aly alley
            wy way
            ext extension
            rue
            rte route
            chem chemin
            imp impasse
            via
            vle viale
            pza piazza
            calle
            ul ulica
            """);

    private static final Map<String, String> DIRECTIONS = synonyms("""
            n north
            s south
            e east
            w west
            ne northeast
            nw northwest
            se southeast
            sw southwest
            """);

    private static final Map<String, String> OTHER_WORDS = synonyms("""
            mt mount
            ft fort
            hts heights
            vlg village
            pk park
            ste sainte
            jr junior
            gen general
            prof professor
            bgm bürgermeister
            """);

    /** Endings of one-word street names, as in Landstr. and Annank. */
    private static final Map<String, String> ENDINGS = synonyms("""
            str strasse straat street
            g gasse gatan gade gata
            w weg
            pl platz plein plads
            k katu
            kj kuja
            t tie
            v vägen vej veien
            ln laan
            """);

    private static final Set<String> ARTICLES =
            words("the im in am an auf zum zur bei beim der den dem de du des la le del di");
    private static final Set<String> UNITS = words("apt apartment app appt flat suite ste unit room rm bldg building"
            + " top tür tuer whg wohnung stiege as asunto bst lgh box");
    private static final Set<String> FLOORS = words("floor fl flr level og stock etage krs kerros piso");
    private static final Set<String> NUMBER_SIGNS = words("no nr nro num number");

    private static final List<String> ORDINALS = List.of(("first second third fourth fifth sixth seventh eighth ninth"
                    + " tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth")
            .split(" "));
    private static final List<String> TENS =
            List.of("twenty thirty forty fifty sixty seventy eighty ninety".split(" "));
    private static final Map<String, String> SHORT_FORMS = shortForms();

    private Vocabulary() {}

    private static Map<String, String> shortForms() {
        Map<String, String> all = new HashMap<>(STREET_TYPES);
        all.putAll(DIRECTIONS);
        all.putAll(OTHER_WORDS);
        ORDINALS.forEach(word -> all.put(word, String.valueOf(ORDINALS.indexOf(word) + 1)));
        for (String word : TENS) {
            // The digit alone, so that "twenty first" joins to 21.
            all.put(word, String.valueOf(TENS.indexOf(word) + 2));
            all.put(word.replace("ty", "tieth"), TENS.indexOf(word) + 2 + "0");
        }
        return Map.copyOf(all);
    }

    /** The one spelling that a word shares with its abbreviations. */
    static String shortForm(String word) {
        String known = SHORT_FORMS.get(word);
        return known != null ? known : word.endsWith("strasse") ? word.substring(0, word.length() - 4) : word;
    }

    static String withShortEnding(String word) {
        return ENDINGS.entrySet().stream()
                .filter(ending -> ending.getKey().length() > 2 && word.endsWith(ending.getKey()))
                .findFirst()
                .map(ending -> word.substring(0, word.length() - ending.getKey().length()) + ending.getValue())
                .orElseGet(() -> shortForm(word));
    }

    static boolean isStreetType(String word) {
        return STREET_TYPES.containsKey(word);
    }

    static boolean isDirection(String word) {
        return DIRECTIONS.containsKey(word);
    }

    static boolean isArticle(String word) {
        return ARTICLES.contains(word);
    }

    /** As in "Flat 3". */
    static boolean isUnit(String word) {
        return UNITS.contains(word);
    }

    /** As in "Floor 2" and "2nd floor". */
    static boolean isFloor(String word) {
        return FLOORS.contains(word);
    }

    /** As in "No. 12". */
    static boolean isNumberSign(String word) {
        return NUMBER_SIGNS.contains(word);
    }

    private static Map<String, String> synonyms(String lines) {
        Map<String, String> first = new TreeMap<>();
        for (String line : Token.fold(lines).lines().toList()) {
            List<String> words = List.of(line.split(" "));
            words.forEach(word -> first.put(word, words.get(0)));
        }
        return first;
    }

    private static Set<String> words(String text) {
        return Set.of(Token.fold(text).split(" "));
    }
}
