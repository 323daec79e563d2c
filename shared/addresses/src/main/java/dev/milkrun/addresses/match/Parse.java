package dev.milkrun.addresses.match;

import dev.milkrun.addresses.text.NameAligner;
import dev.milkrun.addresses.text.NameAligner.Alignment;
import dev.milkrun.addresses.text.Role;
import dev.milkrun.addresses.text.Word;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One way to read an address: these words are the name, and so the rest are a number, areas and what is left over. */
final class Parse {
    private static final double LEFTOVER = 0.25;
    private static final double LEFTOVER_TYPE = 0.6;
    private static final double LEFTOVER_SMALL = 0.05;
    private static final double OTHER_STREET_MEANT = 1.0;
    private static final double INEXACT = 0.35;
    private static final Set<String> SHORT_TYPES = Set.of("st", "rd", "av");
    private static final int SHORTEST_TOWN = 4;
    private static final int LONG_POSTCODE = 5;

    private final TypedAddress typed;
    private final Alignment name;
    private final Optional<TypedNumber> number;
    private final List<AreaMention> areas = new ArrayList<>();
    private final BitSet explained = new BitSet();
    private final double nameCost;
    private final boolean extended;

    /** Takes the aligned words for a street's name. */
    Parse(TypedAddress typed, Alignment name) {
        this(typed, name, TypedNumber.beside(typed, name), new BitSet());
    }

    /** Takes them for a landmark's name, beside the street of another parse. */
    Parse(Alignment name, Parse street) {
        this(street.typed, name, street.number, span(street.name.from(), street.name.to()));
    }

    private Parse(TypedAddress typed, Alignment name, Optional<TypedNumber> number, BitSet taken) {
        this.typed = typed;
        this.name = name;
        this.number = number;
        explained.or(taken);
        explained.set(name.from(), name.to());
        number.ifPresent(found -> explained.set(found.from(), found.to()));
        for (AreaMention mention : typed.mentions()) {
            // Before the street, a town's name may be part of a firm's: "Chelsea Deli".
            boolean placed = mention.from() >= name.to() || typed.standsAlone(mention.from(), mention.to());
            if ((placed || followsPostcode(mention)) && !explained.intersects(span(mention.from(), mention.to()))) {
                explained.set(mention.from(), mention.to());
                areas.add(mention);
            }
        }
        boolean generic = typed.words().subList(name.from(), name.to()).stream().noneMatch(Word::isDistinctive);
        boolean crowded = generic && (adjoins(name.from() - 1, name.from()) || adjoins(name.to(), name.to()));
        double before = surplusBefore();
        double after = surplusAfter();
        // What comes last may be a town that the map does not name.
        extended = before >= 1
                || (after >= 1 && (name.to() + 2 < typed.size() || (number.isPresent() && !hasNumberFirst())));
        nameCost = crowded
                ? Double.POSITIVE_INFINITY
                : name.cost() + before + after + (seemsOtherStreet() ? OTHER_STREET_MEANT : 0);
    }

    /** Whether an unexplained word touches the name. Then "Avenue" is part of another name, and not "The Avenue". */
    private boolean adjoins(int at, int gap) {
        if (at < 0 || typed.breaksAt(gap)) {
            return false;
        }
        // In "Rua 26 de Agosto", the number is not a house's.
        boolean numberInName = at == gap
                && number.filter(found ->
                                found.from() == at && !typed.breaksAt(found.to()) && !explained.get(found.to()))
                        .isPresent();
        return numberInName
                || (!explained.get(at)
                        && !typed.word(at).is(Role.POSTCODE)
                        && !typed.word(at).is(Role.UNIT));
    }

    private static BitSet span(int from, int to) {
        BitSet span = new BitSet();
        span.set(from, to);
        return span;
    }

    private boolean followsPostcode(AreaMention town) {
        return typed.mentions().stream().anyMatch(code -> code.postcode() && code.to() == town.from());
    }

    Alignment name() {
        return name;
    }

    Optional<TypedNumber> number() {
        return number;
    }

    boolean hasNumberFirst() {
        return number.filter(found -> found.to() <= name.from()).isPresent();
    }

    List<AreaMention> areas() {
        return areas;
    }

    String firstWordOf(AreaMention area) {
        return typed.word(area.from()).text();
    }

    /** How unlike the name is, counting words beside it that seem to be part of it. On {@link NameAligner}'s scale. */
    double nameCost() {
        return nameCost;
    }

    /** Whether the typed name seems to have a word more than the map's. */
    boolean isExtended() {
        return extended;
    }

    /** The name's cost, and a little for each word that is not accounted for. */
    double cost() {
        double cost = nameCost;
        for (Word word : leftovers()) {
            cost += isType(word) ? LEFTOVER_TYPE : word.is(Role.NAME) || word.isDigits() ? LEFTOVER : LEFTOVER_SMALL;
        }
        return cost;
    }

    List<Word> leftovers() {
        List<Word> left = new ArrayList<>();
        for (int at = explained.nextClearBit(0); at < typed.size(); at = explained.nextClearBit(at + 1)) {
            left.add(typed.word(at));
        }
        return left;
    }

    /** Whether some word that is left over names a kind of street. */
    boolean leavesAStreet() {
        return leftovers().stream().anyMatch(Parse::isType);
    }

    /** Whether the name's words are those of a town. */
    boolean nameIsArea() {
        return typed.mentions().stream().anyMatch(area -> area.from() <= name.from() && name.to() <= area.to());
    }

    /** The first word that stands where a town would, and is none of the map's. */
    Optional<String> unknownTown() {
        for (int at = explained.nextClearBit(name.to()); at < typed.size(); at = explained.nextClearBit(at + 1)) {
            Word word = typed.word(at);
            if (word.is(Role.NAME) && word.text().length() >= SHORTEST_TOWN && !isInNote(at)) {
                return Optional.of(word.text());
            }
        }
        return Optional.empty();
    }

    Optional<String> unknownPostcode() {
        return leftovers().stream()
                .filter(word -> word.is(Role.POSTCODE)
                        || (word.isDigits() && word.text().length() == LONG_POSTCODE))
                .map(Word::text)
                .findFirst();
    }

    private boolean isInNote(int at) {
        return typed.partAround(at).stream()
                .anyMatch(word -> word.isDistinctive() && (word.is(Role.REMARK) || word.is(Role.UNIT)));
    }

    /** "Upper" before "High Street" makes it another street. A firm before "Rue Grimaldi" does not. */
    private double surplusBefore() {
        boolean closed = typed.word(name.from()).is(Role.TYPE)
                && !typed.word(name.from()).is(Role.TITLE);
        double cost = 0;
        for (int at = name.from() - 1; at >= 0 && !typed.breaksAt(at + 1) && isSurplus(at, closed); at--) {
            cost += NameAligner.surplus(typed.word(at));
            explained.set(at);
            if (!typed.word(at).is(Role.LINK) && !typed.word(at).is(Role.TITLE)) {
                break;
            }
        }
        return cost;
    }

    /** "South" after "Park Avenue" makes it another street. A town after it does not. */
    private double surplusAfter() {
        boolean closed = typed.word(name.to() - 1).is(Role.TYPE) && name.to() - name.from() > 1;
        double cost = 0;
        for (int at = name.to(); !typed.breaksAt(at) && isSurplus(at, closed); at++) {
            Word word = typed.word(at);
            boolean beforeNumber = number.isPresent() && number.get().from() > at && word.is(Role.NUMBER_SIGN);
            if (beforeNumber || word.is(Role.COUNTRY) || (word.is(Role.REMARK) && word.isDistinctive())) {
                break;
            }
            cost += NameAligner.surplus(word);
            explained.set(at);
            if (!word.is(Role.LINK)) {
                break;
            }
        }
        return cost;
    }

    private boolean isSurplus(int at, boolean nameIsClosed) {
        Word word = typed.word(at);
        // "s/n" says that the house has no number.
        boolean slashed = at + 1 < typed.size()
                && typed.word(at + 1).gap() == Word.Gap.SLASH
                && typed.word(at + 1).isShort(1);
        if (explained.get(at) || word.isDigits() || word.is(Role.POSTCODE) || typed.isDistrictCode(at) || slashed) {
            return false;
        }
        if (word.is(Role.DIRECTION) && !word.is(Role.LINK)) {
            return true;
        }
        return nameIsClosed
                ? word.is(Role.DIRECTION) || isType(word)
                : !word.is(Role.UNIT) && !(word.is(Role.NUMBER_SIGN) && word.isDistinctive());
    }

    /** In "12 Unknown Road, Victoria", the map's Victoria Street is not what was meant. */
    private boolean seemsOtherStreet() {
        boolean typeInName =
                typed.words().subList(name.from(), name.to()).stream().anyMatch(word -> word.is(Role.TYPE));
        if (leavesAStreet() && (number.isEmpty() || !typeInName)) {
            return true;
        }
        boolean afterOtherNumber = number.isEmpty() && leftovers().stream().anyMatch(Word::isDigits) && name.from() > 0;
        return name.cost() >= INEXACT && !typeInName && (afterOtherNumber || (nameIsArea() && !hasNumberAlone()));
    }

    /** As in "12 Victoria", and not in "Unknown 12 Victoria". */
    private boolean hasNumberAlone() {
        return number.isPresent() && Math.min(number.get().from(), name.from()) == 0;
    }

    /** Short ones are as often a state or a floor: "CT", "2 Tr.". */
    private static boolean isType(Word word) {
        return word.is(Role.TYPE)
                && !word.is(Role.REMARK)
                && (word.text().length() > 2 || SHORT_TYPES.contains(word.text()));
    }
}
