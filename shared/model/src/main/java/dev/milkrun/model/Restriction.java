package dev.milkrun.model;

import static dev.milkrun.model.RestrictionUsage.AVOID_HIGH;
import static dev.milkrun.model.RestrictionUsage.AVOID_MEDIUM;
import static dev.milkrun.model.RestrictionUsage.PREFER_HIGH;
import static dev.milkrun.model.RestrictionUsage.PREFER_LOW;
import static dev.milkrun.model.RestrictionUsage.PREFER_MEDIUM;
import static dev.milkrun.model.RestrictionUsage.PROHIBITED;

import org.jspecify.annotations.Nullable;

/** Esri's rules and preferences for the use of roads. */
public enum Restriction {
    AUTOMOBILE("Driving an Automobile", PROHIBITED),
    BUS("Driving a Bus", PROHIBITED),
    TAXI("Driving a Taxi", PROHIBITED),
    TRUCK("Driving a Truck", PROHIBITED),
    EMERGENCY_VEHICLE("Driving an Emergency Vehicle", PROHIBITED),
    MOTORCYCLE("Riding a Motorcycle", PROHIBITED),
    DELIVERY_VEHICLE("Driving a Delivery Vehicle", PROHIBITED),
    WALKING("Walking", PROHIBITED),
    CARPOOL_ROADS("Avoid Carpool Roads", PROHIBITED),
    EXPRESS_LANES("Avoid Express Lanes", PROHIBITED),
    UNDER_CONSTRUCTION("Roads Under Construction Prohibited", PROHIBITED),
    THROUGH_TRAFFIC("Through Traffic Prohibited", AVOID_HIGH),
    UNPAVED_ROADS("Avoid Unpaved Roads", AVOID_HIGH),
    GATES("Avoid Gates", AVOID_MEDIUM),
    PRIVATE_ROADS("Avoid Private Roads", AVOID_MEDIUM),
    TOLL_ROADS("Avoid Toll Roads", AVOID_MEDIUM),
    TRUCK_TOLL_ROADS("Avoid Toll Roads for Trucks", AVOID_MEDIUM),
    FERRIES("Avoid Ferries", AVOID_MEDIUM),
    LIMITED_ACCESS_ROADS("Avoid Limited Access Roads", AVOID_MEDIUM),
    TRUCK_RESTRICTED_ROADS("Avoid Truck Restricted Roads", AVOID_HIGH),
    UNSUITABLE_FOR_PEDESTRIANS("Avoid Roads Unsuitable for Pedestrians", AVOID_HIGH),
    STAIRWAYS("Avoid Stairways", AVOID_HIGH),
    PREFERRED_FOR_PEDESTRIANS("Preferred for Pedestrians", PREFER_LOW),
    PREFERRED_TRUCK_ROUTES("Use Preferred Truck Routes", PREFER_HIGH),
    PREFERRED_HAZMAT_ROUTES("Use Preferred Hazmat Routes", PREFER_MEDIUM),
    HAZMAT("Any Hazmat Prohibited", PROHIBITED),
    HEIGHT("Height Restriction", "Vehicle Height (meters)"),
    WIDTH("Width Restriction", "Vehicle Width (meters)"),
    LENGTH("Length Restriction", "Vehicle Length (meters)"),
    KINGPIN_LENGTH("Kingpin to Rear Axle Length Restriction", "Vehicle Kingpin to Rear Axle Length (meters)"),
    WEIGHT("Weight Restriction", "Vehicle Weight (kilograms)"),
    AXLE_WEIGHT("Weight per Axle Restriction", "Vehicle Weight per Axle (kilograms)"),
    AXLE_COUNT("Axle Count Restriction", "Number of Axles"),
    TRAILERS("Truck with Trailers Restriction", "Number of Trailers on Truck"),
    SEMI_WITH_TRAILERS("Semi or Tractor with One or More Trailers Prohibited", PROHIBITED),
    SINGLE_AXLE("Single Axle Vehicles Prohibited", PROHIBITED),
    TANDEM_AXLE("Tandem Axle Vehicles Prohibited", PROHIBITED);

    private final String label;
    private final RestrictionUsage defaultUsage;
    private final @Nullable String figureName;

    Restriction(String label, RestrictionUsage defaultUsage) {
        this.label = label;
        this.defaultUsage = defaultUsage;
        this.figureName = null;
    }

    Restriction(String label, String figureName) {
        this.label = label;
        this.defaultUsage = PROHIBITED;
        this.figureName = figureName;
    }

    /** Esri's name for it. */
    public String label() {
        return label;
    }

    /** Esri's name for the vehicle figure that it needs, if any. The name gives the unit. */
    public @Nullable String figureName() {
        return figureName;
    }

    /** The restriction at its default strength, with no vehicle figure. */
    public RoadRule byDefault() {
        return new RoadRule(this, defaultUsage.factor(), 0);
    }
}
