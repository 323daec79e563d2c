package dev.milkrun.esri.table;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * How a table writes numbers and dates, as far as its own cells show. "12,5" proves a decimal comma and "25/12/2027"
 * that the day comes first, which settles "1,234" and "03/04/2027" elsewhere.
 */
public record Notation(Set<Habit> habits) {
    public static final Notation UNKNOWN = new Notation(Set.of());

    /** What one cell can prove. */
    public enum Habit {
        DECIMAL_POINT,
        DECIMAL_COMMA,
        DAY_FIRST,
        MONTH_FIRST,
        /** In a load, "1 200" is one amount and not two. */
        SPACED_THOUSANDS
    }

    /** Only this one of two opposed habits is shown. */
    boolean shows(Habit habit, Habit opposite) {
        return habits.contains(habit) && !habits.contains(opposite);
    }

    /** Takes the other tables' word on whatever this one does not show. */
    Notation orElse(Notation others) {
        Set<Habit> known = EnumSet.noneOf(Habit.class);
        for (Set<Habit> question :
                List.of(Set.of(Habit.DECIMAL_POINT, Habit.DECIMAL_COMMA), Set.of(Habit.DAY_FIRST, Habit.MONTH_FIRST))) {
            Set<Habit> evidence = Collections.disjoint(habits, question) ? others.habits : habits;
            evidence.stream().filter(question::contains).forEach(known::add);
        }
        return new Notation(known);
    }
}
