package dev.milkrun.roads.network;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;

/**
 * The local times at which a sign applies.
 *
 * @param text as the map has them, such as "Mo-Sa 06:00-11:00"
 */
public record OpeningHours(String text, List<Recurrence> periods) {
    public static final int MINUTES_A_DAY = 24 * 60;

    /**
     * The same minutes on each of some days.
     *
     * @param firstDate written as the number YYYYMMDD, or as MMDD for every year, when the dates may wrap round New Year
     * @param lastDate in the same form, and included
     * @param days a mask, with Monday as bit 0
     * @param toMinute from the same midnight as {@code fromMinute}, so a night's hours end past 1,440
     */
    public record Recurrence(int firstDate, int lastDate, int days, int fromMinute, int toMinute) {
        public static final int YEAR = 10_000;
        public static final int EVERY_DAY = 0b111_1111;
        public static final Recurrence ALWAYS = new Recurrence(101, 1231, EVERY_DAY, 0, MINUTES_A_DAY);

        private boolean beginsOn(LocalDate day) {
            int date = (firstDate < YEAR ? 0 : day.getYear() * YEAR) + day.getMonthValue() * 100 + day.getDayOfMonth();
            boolean inSeason = firstDate <= lastDate
                    ? firstDate <= date && date <= lastDate
                    : firstDate <= date || date <= lastDate;
            return inSeason && (days & (1 << (day.getDayOfWeek().getValue() - 1))) != 0;
        }

        private boolean covers(LocalDate day, int minute) {
            return fromMinute <= minute && minute < toMinute && beginsOn(day);
        }
    }

    public boolean contain(LocalDateTime time) {
        LocalDate day = time.toLocalDate();
        int minute = time.getHour() * 60 + time.getMinute();
        for (Recurrence period : periods) {
            if (period.covers(day, minute) || period.covers(day.minusDays(1), minute + MINUTES_A_DAY)) {
                return true;
            }
        }
        return false;
    }

    /** Adds each moment between two others at which a period begins or ends. */
    public void addChanges(LocalDateTime from, LocalDateTime to, Collection<LocalDateTime> changes) {
        for (LocalDate day = from.toLocalDate().minusDays(1); !day.isAfter(to.toLocalDate()); day = day.plusDays(1)) {
            for (Recurrence period : periods) {
                for (int minute : new int[] {period.fromMinute(), period.toMinute()}) {
                    LocalDateTime change = day.atStartOfDay().plusMinutes(minute);
                    if (change.isAfter(from) && change.isBefore(to) && period.beginsOn(day)) {
                        changes.add(change);
                    }
                }
            }
        }
    }
}
