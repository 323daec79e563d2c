package dev.milkrun.model;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A delivery, a pickup or any service call.
 *
 * @param specialties in lower case
 * @param preassignment present whenever the rule {@linkplain AssignmentRule#pins() pins} the order
 * @param inbound when the goods reach the start depot; the route may not start earlier
 * @param outbound when the goods must be back; the route must have ended
 * @param goods the kind of what it delivers or picks up, in lower case; empty when that does not matter
 * @param release when its delivery can first be loaded, on whichever trip carries it
 */
public record Order(
        String name,
        String description,
        Site site,
        Duration serviceTime,
        List<TimeWindow> windows,
        Quantities delivery,
        Quantities pickup,
        double revenue,
        Set<String> specialties,
        AssignmentRule rule,
        @Nullable Preassignment preassignment,
        @Nullable Instant inbound,
        @Nullable Instant outbound,
        String goods,
        @Nullable Instant release)
        implements Place {

    public Order {
        windows = List.copyOf(windows);
        specialties = Collections.unmodifiableSet(new TreeSet<>(specialties));
        goods = Objects.requireNonNullElse(goods, ""); // An order stored by release 0.1.0 has none.
    }

    /** An order with no kind of goods and no release time. */
    public Order(
            String name,
            String description,
            Site site,
            Duration serviceTime,
            List<TimeWindow> windows,
            Quantities delivery,
            Quantities pickup,
            double revenue,
            Set<String> specialties,
            AssignmentRule rule,
            @Nullable Preassignment preassignment,
            @Nullable Instant inbound,
            @Nullable Instant outbound) {
        this(
                name,
                description,
                site,
                serviceTime,
                windows,
                delivery,
                pickup,
                revenue,
                specialties,
                rule,
                preassignment,
                inbound,
                outbound,
                "",
                null);
    }

    /** Whether it takes goods on board. */
    public boolean collects() {
        return !pickup.allZero();
    }

    /** Whether goods ride to it. An order with no quantities at all counts as a delivery. */
    public boolean delivers() {
        return !delivery.allZero() || !collects();
    }

    public static Builder named(String name) {
        return new Builder(name);
    }

    public Builder toBuilder() {
        return named(name)
                .description(description)
                .site(site)
                .serviceTime(serviceTime)
                .windows(windows)
                .delivery(delivery)
                .pickup(pickup)
                .revenue(revenue)
                .specialties(specialties)
                .rule(rule)
                .preassignment(preassignment)
                .inbound(inbound)
                .outbound(outbound)
                .goods(goods)
                .release(release);
    }

    /** Starts from Esri's defaults. */
    public static final class Builder {
        private final String name;
        private String description = "";
        private Site site = Site.UNKNOWN;
        private Duration serviceTime = Duration.ZERO;
        private List<TimeWindow> windows = List.of();
        private Quantities delivery = Quantities.NONE;
        private Quantities pickup = Quantities.NONE;
        private double revenue;
        private Set<String> specialties = Set.of();
        private AssignmentRule rule = AssignmentRule.OVERRIDE;
        private @Nullable Preassignment preassignment;
        private @Nullable Instant inbound;
        private @Nullable Instant outbound;
        private String goods = "";
        private @Nullable Instant release;

        private Builder(String name) {
            this.name = name;
        }

        public Builder description(String description) {
            this.description = description;
            return this;
        }

        public Builder site(Site site) {
            this.site = site;
            return this;
        }

        public Builder serviceTime(Duration serviceTime) {
            this.serviceTime = serviceTime;
            return this;
        }

        public Builder windows(List<TimeWindow> windows) {
            this.windows = windows;
            return this;
        }

        public Builder delivery(Quantities delivery) {
            this.delivery = delivery;
            return this;
        }

        public Builder pickup(Quantities pickup) {
            this.pickup = pickup;
            return this;
        }

        public Builder revenue(double revenue) {
            this.revenue = revenue;
            return this;
        }

        public Builder specialties(Set<String> specialties) {
            this.specialties = specialties;
            return this;
        }

        public Builder rule(AssignmentRule rule) {
            this.rule = rule;
            return this;
        }

        public Builder preassignment(@Nullable Preassignment preassignment) {
            this.preassignment = preassignment;
            return this;
        }

        public Builder inbound(@Nullable Instant inbound) {
            this.inbound = inbound;
            return this;
        }

        public Builder outbound(@Nullable Instant outbound) {
            this.outbound = outbound;
            return this;
        }

        public Builder goods(String goods) {
            this.goods = goods;
            return this;
        }

        public Builder release(@Nullable Instant release) {
            this.release = release;
            return this;
        }

        public Order build() {
            return new Order(
                    name,
                    description,
                    site,
                    serviceTime,
                    windows,
                    delivery,
                    pickup,
                    revenue,
                    specialties,
                    rule,
                    preassignment,
                    inbound,
                    outbound,
                    goods,
                    release);
        }
    }
}
