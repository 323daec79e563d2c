package dev.milkrun.addresses;

import static org.assertj.core.api.Assertions.assertThat;

import dev.milkrun.model.AddressList;
import dev.milkrun.model.AddressMatch;
import dev.milkrun.model.GeoPoint;
import dev.milkrun.model.MatchLevel;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Types the addresses of a drawn town in each language as carelessly as people do. */
class GarblingTest {
    private static final int ADDRESSES = 500;
    private static final int NUMBERS = 30;
    private static final double STREETS_APART = 300;
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{5,}");

    /** Lists are set apart by "|". The last three streets are not drawn, and each is like one that is. */
    enum Country {
        ENGLISH(
                "SW4 7AA",
                "Clapham",
                true,
                "King's Road|Saint Mary's Avenue|West 42nd Street|East 42nd Street|Kennington Lane|Kennington Park Road"
                        + "|Martin Luther King Boulevard|Larkhall Rise|Prince of Wales Drive|Kennington Square|West 43rd Street|Wales Street",
                "Street:St|Road:Rd|Avenue:Ave|Saint:St|West:W|East:E|Lane:Ln|Boulevard:Blvd|Drive:Dr|Square:Sq",
                "Flat 3, %s|%s Apt 4B|%s, 2nd floor|Unit 7, %s"),
        FRENCH(
                "06240",
                "Saint-Étienne",
                true,
                "Rue de l'Église|Avenue du Général Leclerc|Boulevard Saint-Michel|Place de la République|Rue de la République"
                        + "|Chemin des Écoliers|Impasse Sainte-Thérèse|Rue du 8 Mai 1945|Allée François Mauriac"
                        + "|Avenue de la République|Rue du 11 Novembre|Rue François Villon",
                "Avenue:Av|Boulevard:Bd|Saint:St|Place:Pl|Chemin:Ch|Impasse:Imp|Général:Gal|Rue:R|Allée:All",
                "Appt 12, %s|%s, 3ème étage|Bât. B, %s"),
        GERMAN(
                "01067",
                "Münchberg",
                false,
                "Hauptstraße|Mühlenweg|Mühlenstraße|Friedrich-Ebert-Straße|Am Schloßgarten|Sankt-Anna-Gasse|Römerplatz"
                        + "|Bergheimer Straße|Straße des 17. Juni|Hauptweg|Bergstraße|Friedrich-Engels-Straße",
                "straße:str|Straße:Str|straße: Strasse|platz:pl|Sankt:St|ü:ue|ö:oe",
                "%s, 2. OG|%s Whg. 4|%s, Hinterhaus"),
        SPANISH(
                "28013",
                "Alcalá de Henares",
                false,
                "Calle Mayor|Plaza Mayor|Avenida de la Constitución|Paseo de la Castellana|Calle de San José|Calle del Doctor Fléming"
                        + "|Carretera de Peñalver|Calle Dos de Mayo|Camino de Santa María|Paseo Mayor|Calle de San Juan|Calle Peñalver",
                "Calle:C/|Plaza:Pza|Avenida:Avda|Paseo:Pº|Doctor:Dr|Carretera:Ctra|Santa:Sta|Dos:2",
                "%s, 3º B|%s, bajo|%s piso 2|%s 1º izda"),
        PORTUGUESE(
                "4050-123",
                "Vila Nova de Gaia",
                false,
                "Rua de São João|Travessa de São João|Avenida da República|Rua Doutor António Granjo|Praça da Conceição"
                        + "|Rua 25 de Abril|Largo Professor Abel Salazar|Estrada da Circunvalação|Rua Dom Afonso Henriques"
                        + "|Largo de São João|Rua 31 de Janeiro|Rua Doutor António Macedo",
                "Rua:R|Travessa:Tv|Avenida:Av|Doutor:Dr|Praça:Pç|São:S|Professor:Prof|Largo:Lg|Estrada:Estr|Dom :D ",
                "%s, 3º Esq|%s, R/C|%s loja 4");

        final String postcode;
        final String town;
        final boolean numberFirst;
        final String streets;
        final String shortForms;
        final String flats;

        Country(String postcode, String town, boolean numberFirst, String streets, String shortForms, String flats) {
            this.postcode = postcode;
            this.town = town;
            this.numberFirst = numberFirst;
            this.streets = streets;
            this.shortForms = shortForms;
            this.flats = flats;
        }
    }

    @TempDir
    Path folder;

    private final Random random = new Random(15);

    @ParameterizedTest
    @EnumSource
    void garbledAddressesFindTheirHousesAndNeverAnotherWithoutDoubt(Country country) {
        List<String> streets = listed(country.streets);
        int drawn = streets.size() - 3;
        DrawnTown town = new DrawnTown(folder).in(country.postcode, country.town);
        for (int street = 0; street < drawn; street++) {
            town.street(streets.get(street), 0, street * STREETS_APART, DrawnTown.upTo(NUMBERS));
        }
        List<String> typed = new ArrayList<>();
        List<GeoPoint> truths = new ArrayList<>();
        for (int count = 0; count < ADDRESSES; count++) {
            int street = random.nextInt(streets.size());
            int number = 1 + random.nextInt(NUMBERS);
            typed.add(garbled(country, streets.get(street), number));
            truths.add(street < drawn ? DrawnTown.house(0, street * STREETS_APART, number) : null);
        }

        List<AddressMatch> matches = town.indexed().find(AddressList.of(typed));

        List<String> misled = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (int at = 0; at < ADDRESSES; at++) {
            AddressMatch match = matches.get(at);
            boolean right = truths.get(at) != null
                    && match.point() != null
                    && match.point().metersTo(truths.get(at)) < 1;
            if (!right && (match.level() == MatchLevel.HOUSE || match.level() == MatchLevel.INTERPOLATED)) {
                misled.add(typed.get(at) + " -> " + match.address());
            } else if (!right && truths.get(at) != null) {
                missed.add(typed.get(at) + " " + match.doubt());
            }
        }
        assertThat(misled).isEmpty();
        assertThat(missed).hasSizeLessThanOrEqualTo(ADDRESSES / 100);
    }

    @Test
    void anyTextGivesAMatchOrAReason() {
        DrawnTown town = new DrawnTown(folder)
                .in("4050-123", "Porto")
                .street("Rua 25 de Abril", 0, 0, 1, 2, 9)
                .street("W 3rd St", 0, 90, 4)
                .indexed();
        List<String> pieces = listed(
                "Rua|25|de|Abril|W|3rd|St|e|#|nº|/|-|,|, |1/2|4050-123|Porto|str|99999999999|٣|日本|😀|\u0301|'s|\n|flat|vinte|0|ß");
        List<String> texts = new ArrayList<>(List.of("x".repeat(50_000), "Rua 1 ".repeat(5_000)));
        while (texts.size() < 1_500) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(8), 0, pieces.size())
                    .forEach(at -> text.append(pieces.get(at)).append(random.nextBoolean() ? " " : ""));
            texts.add(text.toString());
        }

        assertThat(town.find(AddressList.of(texts)))
                .allMatch(match -> match.point() != null || !match.doubt().isEmpty());
    }

    private String garbled(Country country, String name, int number) {
        String street = sometimes(0.3) ? withSlip(name) : name;
        for (String pair : listed(country.shortForms)) {
            String[] forms = pair.split(":", -1);
            if (sometimes(0.5)) {
                boolean dotted = forms[1].matches("[A-Zsp]\\p{L}*") && sometimes(0.5);
                street = street.replaceAll(
                        forms[0].length() > 1 ? forms[0] + "(?!\\p{L})" : forms[0], forms[1] + (dotted ? "." : ""));
            }
        }
        if (sometimes(0.3)) {
            street = street.replaceAll(" (de la|de|da|du|des|del|of) ", " ").replace('-', ' ');
        }
        String gap = sometimes(0.3) ? ", " : " ";
        String line = country.numberFirst != sometimes(0.1) ? number + gap + street : street + gap + number;
        if (sometimes(0.25)) {
            List<String> flats = listed(country.flats);
            line = flats.get(random.nextInt(flats.size())).formatted(line);
        }
        String area = ((sometimes(0.5) ? country.postcode : "") + " " + (sometimes(0.5) ? country.town : "")).strip();
        line += area.isEmpty() ? "" : (sometimes(0.7) ? ", " : " ") + area;
        if (sometimes(0.4)) {
            line = Normalizer.normalize(line, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        }
        return sometimes(0.3) ? line.toUpperCase(Locale.ROOT) : sometimes(0.4) ? line.toLowerCase(Locale.ROOT) : line;
    }

    /** Drops, doubles, swaps or changes a letter within a long word. */
    private String withSlip(String name) {
        List<MatchResult> words = LONG_WORD.matcher(name).results().toList();
        if (words.isEmpty()) {
            return name;
        }
        MatchResult word = words.get(random.nextInt(words.size()));
        int at = word.start() + 1 + random.nextInt(word.group().length() - 2);
        String one = name.substring(at, at + 1);
        String next = name.substring(at + 1, at + 2);
        List<String> slips = List.of(next, one + one + next, next + one, "aeinorst".charAt(random.nextInt(8)) + next);
        return name.substring(0, at) + slips.get(random.nextInt(slips.size())) + name.substring(at + 2);
    }

    private boolean sometimes(double chance) {
        return random.nextDouble() < chance;
    }

    private static List<String> listed(String items) {
        return List.of(items.split("\\|", -1));
    }
}
