package dev.milkrun.model;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle with its driver.
 *
 * @param arriveDepartDelay added to every leg between places that do not coincide
 * @param specialties in lower case
 * @param breaks in the order in which they are taken
 * @param renewals at most one for each depot
 * @param endsEmpty whether its pickups are dropped at a renewal depot before it goes to its end depot
 * @param inTraffic whether its drives follow the problem's {@link Congestion}, rather than taking their fixed times
 */
public record Route(
        String name,
        String description,
        boolean included,
        Terminal start,
        Terminal end,
        Instant earliestStart,
        Instant latestStart,
        Duration arriveDepartDelay,
        Quantities capacity,
        RouteCosts costs,
        RouteLimits limits,
        Set<String> specialties,
        List<Break> breaks,
        List<Renewal> renewals,
        @Nullable RouteZone zone,
        TravelMode travelMode,
        boolean endsEmpty,
        boolean inTraffic) {

    public Route {
        specialties = Collections.unmodifiableSet(new TreeSet<>(specialties));
        breaks = List.copyOf(breaks);
        renewals = List.copyOf(renewals);
    }

    /** A route that may come home loaded, and whose drives take their fixed times. */
    public Route(
            String name,
            String description,
            boolean included,
            Terminal start,
            Terminal end,
            Instant earliestStart,
            Instant latestStart,
            Duration arriveDepartDelay,
            Quantities capacity,
            RouteCosts costs,
            RouteLimits limits,
            Set<String> specialties,
            List<Break> breaks,
            List<Renewal> renewals,
            @Nullable RouteZone zone,
            TravelMode travelMode) {
        this(
                name,
                description,
                included,
                start,
                end,
                earliestStart,
                latestStart,
                arriveDepartDelay,
                capacity,
                costs,
                limits,
                specialties,
                breaks,
                renewals,
                zone,
                travelMode,
                false,
                false);
    }

    public static Builder named(String name) {
        return new Builder(name);
    }

    public Builder toBuilder() {
        return named(name)
                .description(description)
                .included(included)
                .start(start)
                .end(end)
                .earliestStart(earliestStart)
                .latestStart(latestStart)
                .arriveDepartDelay(arriveDepartDelay)
                .capacity(capacity)
                .costs(costs)
                .limits(limits)
                .specialties(specialties)
                .breaks(breaks)
                .renewals(renewals)
                .zone(zone)
                .travelMode(travelMode)
                .endsEmpty(endsEmpty)
                .inTraffic(inTraffic);
    }

    /** Starts from Esri's defaults, but for the start times, which depend on the date. */
    public static final class Builder {
        private String name;
        private String description = "";
        private boolean included = true;
        private Terminal start = Terminal.VIRTUAL;
        private Terminal end = Terminal.VIRTUAL;
        private Instant earliestStart = Instant.EPOCH;
        private Instant latestStart = Instant.EPOCH;
        private Duration arriveDepartDelay = Duration.ZERO;
        private Quantities capacity = Quantities.NONE;
        private RouteCosts costs = RouteCosts.DEFAULT;
        private RouteLimits limits = RouteLimits.DEFAULT;
        private Set<String> specialties = Set.of();
        private List<Break> breaks = List.of();
        private List<Renewal> renewals = List.of();
        private @Nullable RouteZone zone;
        private TravelMode travelMode = TravelMode.DEFAULT;
        private boolean endsEmpty;
        private boolean inTraffic;

        private Builder(String name) {
            this.name = name;
        }

        public Builder name(String name) {
            this.name = name;
            return this;
        }

        public Builder description(String description) {
            this.description = description;
            return this;
        }

        public Builder included(boolean included) {
            this.included = included;
            return this;
        }

        public Builder start(Terminal start) {
            this.start = start;
            return this;
        }

        public Builder end(Terminal end) {
            this.end = end;
            return this;
        }

        public Builder earliestStart(Instant earliestStart) {
            this.earliestStart = earliestStart;
            return this;
        }

        public Builder latestStart(Instant latestStart) {
            this.latestStart = latestStart;
            return this;
        }

        public Builder arriveDepartDelay(Duration arriveDepartDelay) {
            this.arriveDepartDelay = arriveDepartDelay;
            return this;
        }

        public Builder capacity(Quantities capacity) {
            this.capacity = capacity;
            return this;
        }

        public Builder costs(RouteCosts costs) {
            this.costs = costs;
            return this;
        }

        public Builder limits(RouteLimits limits) {
            this.limits = limits;
            return this;
        }

        public Builder specialties(Set<String> specialties) {
            this.specialties = specialties;
            return this;
        }

        public Builder breaks(List<Break> breaks) {
            this.breaks = breaks;
            return this;
        }

        public Builder renewals(List<Renewal> renewals) {
            this.renewals = renewals;
            return this;
        }

        public Builder zone(@Nullable RouteZone zone) {
            this.zone = zone;
            return this;
        }

        public Builder travelMode(TravelMode travelMode) {
            this.travelMode = travelMode;
            return this;
        }

        public Builder endsEmpty(boolean endsEmpty) {
            this.endsEmpty = endsEmpty;
            return this;
        }

        public Builder inTraffic(boolean inTraffic) {
            this.inTraffic = inTraffic;
            return this;
        }

        public Route build() {
            return new Route(
                    name,
                    description,
                    included,
                    start,
                    end,
                    earliestStart,
                    latestStart,
                    arriveDepartDelay,
                    capacity,
                    costs,
                    limits,
                    specialties,
                    breaks,
                    renewals,
                    zone,
                    travelMode,
                    endsEmpty,
                    inTraffic);
        }
    }
}
