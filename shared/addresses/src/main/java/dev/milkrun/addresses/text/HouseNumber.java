package dev.milkrun.addresses.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A house number.
 *
 * @param suffix all that follows the number, in lower case and without spaces: "a", "bis", "/1", "-14"
 */
public record HouseNumber(int value, String suffix) {
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,6})(.*)");
    private static final Pattern RANGE_END = Pattern.compile("[a-z]?-(\\d{1,6})[a-z]?");

    /** Further apart, two numbers are a block and a house, as in Queens, or a house and a flat. */
    private static final int WIDEST_RANGE = 24;

    /** All that a map's label answers to: "1;3" is two numbers, and "7-11" is itself, 7, 9 and 11. */
    public static List<HouseNumber> allOf(String label) {
        List<HouseNumber> numbers = new ArrayList<>();
        for (String part : Tokenizer.fold(label).replace('–', '-').split("[;,&+]", -1)) {
            Matcher numbered =
                    NUMBERED.matcher(part.strip().replace(" 1/2", "½").replace(" ", ""));
            if (numbered.matches()) {
                String suffix = numbered.group(2).replaceFirst("^-(?=[a-z])", "");
                HouseNumber number = new HouseNumber(Integer.parseInt(numbered.group(1)), suffix);
                numbers.add(number);
                numbers.addAll(number.range());
            }
        }
        return numbers;
    }

    /** The numbers that it spans, if it is a range. */
    public List<HouseNumber> range() {
        Matcher end = RANGE_END.matcher(suffix);
        int last = end.matches() ? Integer.parseInt(end.group(1)) : value;
        List<HouseNumber> numbers = new ArrayList<>();
        if (last > value && last - value <= WIDEST_RANGE) {
            for (int each = value; each <= last; each += (last - value) % 2 == 0 ? 2 : 1) {
                numbers.add(new HouseNumber(each, ""));
            }
        }
        return numbers;
    }

    @Override
    public String toString() {
        return value + suffix;
    }
}
