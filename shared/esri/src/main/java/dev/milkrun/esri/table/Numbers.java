package dev.milkrun.esri.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.milkrun.esri.json.JsonValues;
import dev.milkrun.esri.schema.BadValue;
import dev.milkrun.esri.table.Notation.Habit;
import dev.milkrun.model.Quantities;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people and spreadsheets write them. */
public final class Numbers {
    /** Large enough for any cost or load, and small enough that sums stay finite and exact to the unit. */
    private static final double LARGEST = 1e15;

    private static final int LONGEST = 64;
    private static final int QUANTITY_DECIMALS = 9;
    private static final int MAX_DIMENSIONS = 100;

    private static final String EXPONENT = "([eE][-+]?\\d{1,3})?";
    private static final Pattern WITH_POINT =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}([, ']\\d{3})+)(\\.\\d*)?|\\.\\d+)" + EXPONENT);
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?((\\d+|[1-9]\\d{0,2}([. ']\\d{3})+)(,\\d+)?|,\\d+)" + EXPONENT);
    private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc}|\\p{Sc}$");
    private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n\\u3000]+");

    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}( \\d{3})+([.,]\\d+)?");
    private static final Pattern UNIT = Pattern.compile("(?<=\\d)[ \\u00a0]?(\\p{L}{1,12}[3³]?)\\.?$");

    private Numbers() {}

    public static double parse(JsonNode value, Notation notation) {
        double number = value.isNumber()
                ? value.asDouble()
                : decimal(JsonValues.text(value), notation).doubleValue();
        if (Math.abs(number) > LARGEST) {
            throw new BadValue("is too large.");
        }
        return number;
    }

    public static double notNegative(JsonNode value, Notation notation) {
        double number = parse(value, notation);
        if (number < 0) {
            throw new BadValue("is negative. Use 0 or more.");
        }
        return number;
    }

    public static double positive(JsonNode value, Notation notation) {
        double number = parse(value, notation);
        if (number <= 0) {
            throw new BadValue("must be above 0.");
        }
        return number;
    }

    public static long whole(JsonNode value, Notation notation, long least, long most) {
        BigDecimal number = decimal(JsonValues.text(value), notation).stripTrailingZeros();
        if (number.scale() > 0) {
            throw new BadValue("is not a whole number.");
        }
        if (number.compareTo(BigDecimal.valueOf(least)) < 0) {
            throw new BadValue("is too small. Use " + least + " or more.");
        }
        if (number.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw new BadValue("is too large. Use " + most + " or less.");
        }
        return number.longValue();
    }

    /** Cutting, not rounding, a long fraction keeps three thirds within one. */
    public static Quantities quantities(JsonNode value, Notation notation) {
        String text = JsonValues.text(value);
        boolean oneAmount = notation.habits().contains(Habit.SPACED_THOUSANDS) && couldBeThousands(text);
        List<String> words = words(oneAmount ? text.replace(" ", "") : text);
        if (words.size() > MAX_DIMENSIONS) {
            throw new BadValue("has more than " + MAX_DIMENSIONS + " dimensions.");
        }
        List<BigDecimal> amounts = new ArrayList<>();
        for (String word : words) {
            BigDecimal amount = value.isNumber()
                    ? decimal(word, new Notation(Set.of(Habit.DECIMAL_POINT)))
                    : quantity(word, notation);
            if (amount.signum() < 0 || amount.doubleValue() > LARGEST) {
                throw new BadValue(amount.signum() < 0 ? "holds a negative amount. Use 0 or more." : "is too large.");
            }
            amounts.add(amount.setScale(QUANTITY_DECIMALS, RoundingMode.DOWN));
        }
        return new Quantities(amounts);
    }

    private static BigDecimal quantity(String word, Notation notation) {
        if (isDigits(word)) {
            return new BigDecimal(word);
        }
        if (habitOf(word).isEmpty() && !WITH_POINT.matcher(tidy(word)).matches()) {
            throw new BadValue("is not numbers with spaces between them, such as 2000 100.");
        }
        if (habitOf(word).equals(Optional.of(Habit.DECIMAL_COMMA))
                && !notation.habits().contains(Habit.DECIMAL_COMMA)) {
            throw new BadValue(
                    "could be a decimal or two amounts. Put a point before decimals and a space between amounts.");
        }
        return decimal(word, notation);
    }

    /** Whether the spaces in a load stand just where they would between thousands. */
    public static boolean couldBeThousands(String text) {
        return text.length() <= LONGEST
                && SPACED_THOUSANDS.matcher(text.strip()).matches();
    }

    /** The word after a number, in lower case: "kg". Empty if there is none. */
    static String unit(String text) {
        Matcher unit = UNIT.matcher(text);
        return unit.find() ? unit.group(1).toLowerCase(Locale.ROOT) : "";
    }

    static String withoutUnit(String text) {
        return UNIT.matcher(text).replaceFirst("");
    }

    /** A number as text that reads the same in every notation: 1.234 is written 1.2340. */
    public static String unmistakable(BigDecimal number) {
        return (number.scale() == 3 ? number.setScale(4, RoundingMode.UNNECESSARY) : number).toPlainString();
    }

    public static List<String> words(String text) {
        return SPACES.splitAsStream(text.strip())
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The decimal mark that a number proves, if it can be read only one way. */
    static Optional<Habit> habitOf(String text) {
        if (isDigits(text)) {
            return Optional.empty();
        }
        String number = tidy(text);
        boolean point = WITH_POINT.matcher(number).matches();
        return point == WITH_COMMA.matcher(number).matches()
                ? Optional.empty()
                : Optional.of(point ? Habit.DECIMAL_POINT : Habit.DECIMAL_COMMA);
    }

    private static BigDecimal decimal(String text, Notation notation) {
        if (isDigits(text)) {
            return new BigDecimal(text);
        }
        String number = tidy(text);
        boolean point = WITH_POINT.matcher(number).matches();
        boolean comma = WITH_COMMA.matcher(number).matches();
        if (!point && !comma) {
            throw new BadValue("is not a number. Give digits alone, with no unit.");
        }
        boolean readWithComma = (point && comma) ? settlesOnComma(number, notation) : comma;
        String digits = readWithComma ? number.replace(".", "").replace(',', '.') : number.replace(",", "");
        return new BigDecimal(digits.replace(" ", "").replace("'", ""));
    }

    /** For a number such as 1,234 or 1.234. With nothing against it, a point is a decimal point. */
    private static boolean settlesOnComma(String number, Notation notation) {
        if (notation.shows(Habit.DECIMAL_COMMA, Habit.DECIMAL_POINT)) {
            return true;
        }
        boolean settled = number.contains(",")
                ? notation.shows(Habit.DECIMAL_POINT, Habit.DECIMAL_COMMA)
                : !number.contains(".") || !notation.habits().contains(Habit.DECIMAL_COMMA);
        if (!settled) {
            throw new BadValue("could be thousands or a decimal. Write it like 1234 or 1.2340.");
        }
        return false;
    }

    /** Most cells are plain digits, and need none of the patterns. */
    private static boolean isDigits(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= LONGEST;
    }

    /** Makes plain the wide digits, unbreakable spaces and typographic signs, and drops a currency. What is too long is no number. */
    private static String tidy(String text) {
        return text.length() > LONGEST
                ? ""
                : CURRENCY.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                        .replaceAll("")
                        .strip()
                        .replace('−', '-')
                        .replace('’', '\'');
    }
}
