package dev.milkrun.esri.schema;

import dev.milkrun.model.DurationUnit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What offices and other planners call their columns, in English, German, French, Spanish, Portuguese, Italian and Dutch.
 * The words are patterns for a header in lower case, with no accents, spaces, punctuation or remark in brackets.
 */
public final class UsualWords {
    /** How far a header alone can be trusted. */
    public enum Trust {
        /** It can hardly mean anything else. */
        CLEAR,
        /** Like a second line of an address: it adds to the column that has the field already. */
        FURTHER_PART,
        /** It is taken only when no other column says anything of the kind. */
        LAST_RESORT
    }

    /** What a header may mean. Of two columns that may be the same field, the one with the lower rank is. */
    public record Meaning(Field field, Trust trust, int rank) {}

    private record Entry(Pattern words, Meaning meaning) {}

    private static final int LONGEST_HEADER = 60;
    private static final Pattern REMARK = Pattern.compile("[(\\[][^)\\]]*[)\\]]?");

    /** Words that say whose column it is, and nothing of what it holds. */
    private static final String WHOSE =
            "(?:delivery|deliver|shipping|shipto|ship|destination|dest|dropoff|drop|stop|customer"
                    + "|client|recipient|location|site|order|job|visit|full|liefer|kunden|zustell|ziel|aflever|bezorg)?";

    private static final String OF_DELIVERY =
            "(?:(?:de|du|da|do|del|di)?(?:livraison|entrega|envio|consegna|client|cliente|complete|completa|completo))?";

    private static final String TIME =
            "(?:time|window|tw|slot|hours?|delivery|deliver|arrival|arrive|visit|service|liefer|anlieferung"
                    + "|zeit|fenster|uhr|heure|creneau|horaire|plage|livraison|hora|horario|ventana|franja|horaria|janela|entrega"
                    + "|orario|tijd|venster|de|da|of|at){0,4}";

    private static final String OPENS =
            "(?:from|start|begin|open|opens|opening|earliest|after|notbefore|ready|von|ab|beginn|fruhestens"
                    + "|offnet|debut|ouverture|apres|apartirde|desde|inicio|apertura|abertura|inizio|dalle|van|vanaf|de)";

    private static final String CLOSES =
            "(?:to|end|until|till|close|closes|closing|latest|before|by|due|deadline|bis|ende|spatestens"
                    + "|schliesst|fin|fermeture|avant|jusqua|hasta|cierre|fim|ate|fecho|limite|fine|alle|tot|eind)";

    private static final String TIME_UNIT =
            "(?:in|en|em)?(?:min|mins|minutes|minuten|minutos|minuti|sec|secs|seconds|sekunden|hours|hrs)?";
    private static final String LOAD_UNIT = "(?:in|en|em)?(?:kg|kgs|lb|lbs|m3|cbm|l)?";

    private static final String WEIGHT =
            "(?:total|gross|brutto|gesamt)?(?:weight|gewicht|poids|peso)(?:total|brut|bruto)?";
    private static final String LOAD =
            "(?:load|demand|delivery|deliveries|size|capacity|capacityused|ladung|menge|charge|carga|demanda)";
    private static final String COUNT =
            "(?:(?:no|num|number|nb|anzahl|n)(?:of|de)?)?(?:quantity|qty|units|pieces|items|parcels|packages"
                    + "|boxes|crates|cases|cartons|pallets|anzahl|stuck|pakete|kisten|paletten|quantite|qte|colis|palettes|cantidad"
                    + "|bultos|cajas|quantidade|qtd|caixas|volumes|quantita|colli|aantal)(?:count)?";

    private static final String ADDRESS =
            "(?:address|addr|streetaddress|postaladdress|adresse|adress|anschrift|direccion|domicilio|endereco|morada|indirizzo|adres)";

    private static final List<Entry> ENTRIES = entries();

    /** Parts of the words for a rule, for a header that none of the entries fits. */
    private static final Map<String, Pattern> HINTS = new TreeMap<>(Map.of(
            "a time window",
            Pattern.compile(
                    "window|fenster|creneau|horaire|horari|ventana|janela|opening|closing|offnungs|earliest|latest"
                            + "|deadline|timeslot|^tw|^(?:from|to|start|end|von|bis)$"),
            "a duration",
            Pattern.compile("duration|dauer|duree|duracion|duracao|durata|dwell|servicetime|stoptime|minut"),
            "a load",
            Pattern.compile(
                    "(?<!up|down)load|weight|gewicht|poids|peso|volum|quantit|cantidad|qty|menge|pallet|palett|demand"
                            + "|capacit|kg$|lbs$|m3$")));

    private UsualWords() {}

    private static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        add(
                entries,
                Field.LATITUDE,
                WHOSE
                        + "(?:gps|geo)?(?:latitude|lat|latitud|latitudine|breite|breitengrad)(?:y|wgs84|deg|dd)?|ycoord(?:inate)?");
        add(
                entries,
                Field.LONGITUDE,
                WHOSE
                        + "(?:gps|geo)?(?:longitude|lon|lng|long|longitud|longitudine|langengrad)(?:x|wgs84|deg|dd)?|xcoord(?:inate)?");
        add(entries, SheetFields.LON_LAT, "(?:lon|lng|long|longitude)(?:lat|latitude)|xy");
        add(
                entries,
                SheetFields.LAT_LON,
                "(?:lat|latitude)(?:lon|lng|long|longitude)|(?:gps|geo)?(?:coordinates|coords|koordinaten"
                        + "|coordonnees|coordenadas|coordinate|position|location|point|ubicacion|localizacao)(?:gps)?|gps");
        add(entries, Field.ADDRESS, WHOSE + ADDRESS + OF_DELIVERY + "(?:line|zeile|ligne)?1?");
        add(
                entries,
                Field.STREET,
                WHOSE + "(?:street|streetname|road|strasse|str|rue|voie|calle|rua|logradouro|via|straat)"
                        + "(?:(?:und|and|et|y|e)?(?:nr|no|hausnummer|hausnr|number|numero))?1?");
        add(
                entries,
                Field.HOUSE_NUMBER,
                "(?:house|street|building|haus|huis)(?:number|no|nr|nummer)|hnr|numero(?:de)?(?:rue|voie|porta)|civico");
        add(
                entries,
                Field.POSTCODE,
                WHOSE
                        + "(?:postcode|postalcode|zip|zipcode|zippostalcode|plz|postleitzahl|codepostal|cp|codigopostal|cep|cap)");
        add(
                entries,
                Field.TOWN,
                WHOSE + "(?:city|town|towncity|citytown|suburb|locality|ort|stadt|plzort|ville|commune|ciudad|localidad"
                        + "|poblacion|municipio|cidade|localidade|citta|comune|plaats|woonplaats)");
        add(entries, Field.ADDRESS, Trust.FURTHER_PART, WHOSE + ADDRESS + "(?:line|zeile|ligne)?[23]");
        add(entries, Field.HOUSE_NUMBER, Trust.LAST_RESORT, "no|nr|n|num|number|nummer|numero");
        add(
                entries,
                Field.ADDRESS,
                Trust.LAST_RESORT,
                "location|destination|place|where|shipto|deliverto|ziel|lieu|destino|local");

        add(
                entries,
                Field.NAME,
                WHOSE + "(?:company|business|store|shop|firmen)?(?:name|nom|nombre|nome|naam)" + OF_DELIVERY + "1?");
        add(
                entries,
                Field.NAME,
                "customer|client|company|business|recipient|consignee|store|shop|title|alias|label|kunde|firma|empfanger"
                        + "|societe|destinataire|raisonsociale|cliente|empresa|destinatario|klant|bedrijf");
        add(entries, Field.NAME, "firstname|givenname|vorname|prenom|contactname|lastname|surname|nachname");
        add(entries, Field.NAME, Trust.FURTHER_PART, "lastname|surname|nachname|apellidos?|apelido|sobrenome");
        add(entries, Field.NAME, Trust.LAST_RESORT, "location|place|stop|site|contact|patient");
        add(
                entries,
                Field.NAME,
                Trust.LAST_RESORT,
                "(?:order|job|stop|task|visit|shipment|auftrags?|bestell|commande|pedido)"
                        + "(?:id|no|nr|number|nummer|ref|reference)?|id|ref|reference|referencia");
        add(
                entries,
                Field.DESCRIPTION,
                WHOSE + "(?:driver|special)?(?:notes?|comments?|instructions?|remarks?|notiz|notizen|bemerkung(?:en)?"
                        + "|hinweise?|kommentar|remarques?|commentaires?|consignes?|notas?|observaciones|comentarios?|observacoes|obs"
                        + "|opmerking(?:en)?)");

        for (int number = 1; number <= 3; number++) {
            String nth = number == 1 ? "1?" : String.valueOf(number);
            // In "Open from" and "Open to" the first word says only that these are opening hours.
            String window = "(?:open|opening|geoffnet|ouvert|abierto|aberto)?" + TIME;
            add(
                    entries,
                    Field.WINDOW_START.numbered(number),
                    window + "(?:" + nth + OPENS + TIME + "|" + OPENS + TIME + nth + ")");
            add(
                    entries,
                    Field.WINDOW_END.numbered(number),
                    window + "(?:" + nth + CLOSES + TIME + "|" + CLOSES + TIME + nth + ")");
        }
        add(
                entries,
                SheetFields.WINDOW,
                "(?=.)(?:open|opening|business|preferred|requested|offnungs|wunsch)?" + TIME
                        + "(?:s|en|ouverture|douverture)?1?|appointment|termin|when|rdv|rendezvous");
        add(
                entries,
                Field.SERVICE_TIME,
                "(?:" + WHOSE + "(?:service|unloading|unload|handling|dwell)?duration|(?:service|stop|dwell|unloading"
                        + "|unload|handling|onsite)(?:time)?|time(?:at|per|on)(?:stop|site|location)|minutes|mins|(?:stopp|aufenthalts|service"
                        + "|entlade|abladen?)?dauer|(?:stand|service|entlade|ablade|halte)zeit|(?:duree|temps)(?:de|d|sur)?(?:service|arret"
                        + "|visite|place|livraison)?|(?:duracion|duracao|tiempo|tempo)(?:de|da|di)?(?:servicio|servico|servizio|parada"
                        + "|paragem|visita|descarga)?|durata|duur)" + TIME_UNIT);
        add(entries, Field.DELIVERY, WHOSE + LOAD + LOAD_UNIT + "1?");
        add(entries, Field.DELIVERY, WHOSE + WEIGHT + LOAD_UNIT + "|kg|kgs|lbs");
        add(entries, Field.DELIVERY, WHOSE + COUNT);
        add(entries, Field.DELIVERY, WHOSE + "(?:volume|volumen)" + LOAD_UNIT + "|m3|cbm");
        add(entries, Field.DELIVERY, Trust.FURTHER_PART, LOAD + "[2-9]");
        add(
                entries,
                Field.PICKUP,
                "(?:pickup|collect|collection|abhol|abholung|enlevement|recogida|recolha|coleta)(?:" + LOAD + "|"
                        + WEIGHT + "|" + COUNT + ")?" + LOAD_UNIT);
        add(
                entries,
                SheetFields.DAY,
                "(?:delivery|due|service|visit|liefer|tour)?(?:date|day|datum|tag|fecha|data)" + OF_DELIVERY);
        return List.copyOf(entries);
    }

    private static void add(List<Entry> entries, Field field, String words) {
        add(entries, field, Trust.CLEAR, words);
    }

    private static void add(List<Entry> entries, Field field, Trust trust, String words) {
        entries.add(new Entry(Pattern.compile(words), new Meaning(field, trust, entries.size())));
    }

    /** All that a header may mean. Its column's cells must settle which, if any. */
    public static List<Meaning> of(String header) {
        if (header.length() > LONGEST_HEADER) {
            return List.of();
        }
        String whole = key(header);
        String bare = key(REMARK.matcher(header).replaceAll(""));
        return ENTRIES.stream()
                .filter(entry -> Stream.of(bare, whole)
                        .anyMatch(key -> !key.matches("\\d*")
                                && entry.words().matcher(key).matches()))
                .map(Entry::meaning)
                .toList();
    }

    /** The kind of rule that a header hints at, such as "a load". */
    public static Optional<String> hint(String header) {
        String key = key(header);
        return HINTS.entrySet().stream()
                .filter(hint -> hint.getValue().matcher(key).find())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The unit that a header names: "Duration (h)", "service_seconds". */
    public static Optional<DurationUnit> timeUnit(String header) {
        String[] words = header.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replaceAll("\\P{L}+", " ")
                .strip()
                .split(" ", -1);
        return timeUnitNamed(key(words[words.length - 1]));
    }

    /** The unit that a word in lower case stands for. */
    public static Optional<DurationUnit> timeUnitNamed(String word) {
        if (word.matches("s|secs?|seconds?|secondes?|sek|sekunden|seg|segundos")) {
            return Optional.of(DurationUnit.SECONDS);
        }
        if (word.matches("h|hrs?|hours?|std|stunden?|heures?|horas?")) {
            return Optional.of(DurationUnit.HOURS);
        }
        return word.matches("m|mn|mins?|minut(?:es?|en|os?|i)") ? Optional.of(DurationUnit.MINUTES) : Optional.empty();
    }

    private static String key(String header) {
        String plain = Normalizer.normalize(Spelling.fold(header), Normalizer.Form.NFKD);
        return plain.replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
