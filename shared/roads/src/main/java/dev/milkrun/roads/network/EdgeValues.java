package dev.milkrun.roads.network;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValueImpl;
import com.graphhopper.routing.ev.MaxSpeed;
import com.graphhopper.routing.ev.RoadClassLink;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Roundabout;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.util.EdgeIteratorState;

/**
 * What each edge of the GraphHopper graph holds: the number of its {@link LinkKind} in each direction, and the values
 * that GraphHopper's turn instructions read. Their order is part of the region's format.
 */
final class EdgeValues {
    private static final int KIND_BITS = 24;

    final IntEncodedValue kind = new IntEncodedValueImpl("link_kind", KIND_BITS, true);
    final EncodingManager manager;

    private final BooleanEncodedValue carAccess = VehicleAccess.create("car");
    private final BooleanEncodedValue roundabout = Roundabout.create();
    private final BooleanEncodedValue ramp = RoadClassLink.create();
    private final EnumEncodedValue<com.graphhopper.routing.ev.RoadClass> roadClass =
            com.graphhopper.routing.ev.RoadClass.create();
    private final EnumEncodedValue<RoadEnvironment> environment = RoadEnvironment.create();
    private final DecimalEncodedValue maxSpeed = MaxSpeed.create();

    EdgeValues() {
        manager = EncodingManager.start()
                .add(kind)
                .add(carAccess)
                .add(roundabout)
                .add(ramp)
                .add(roadClass)
                .add(environment)
                .add(maxSpeed)
                .build();
    }

    void describe(EdgeIteratorState edge, LinkKind forward, LinkKind backward) {
        edge.set(carAccess, takesCars(forward), takesCars(backward))
                .set(roundabout, forward.is(RoadAttribute.ROUNDABOUT))
                .set(ramp, forward.is(RoadAttribute.RAMP))
                .set(roadClass, classOf(forward))
                .set(environment, environmentOf(forward))
                // Speeds belong to the kinds. Without a limit, the instructions ask the weighting for them.
                .set(maxSpeed, MaxSpeed.MAXSPEED_MISSING, MaxSpeed.MAXSPEED_MISSING);
    }

    private static boolean takesCars(LinkKind kind) {
        return VehicleClass.CAR.isIn(kind.everOpen());
    }

    private static com.graphhopper.routing.ev.RoadClass classOf(LinkKind kind) {
        return switch (kind.roadClass()) {
            case MOTORWAY -> com.graphhopper.routing.ev.RoadClass.MOTORWAY;
            case MAIN -> com.graphhopper.routing.ev.RoadClass.PRIMARY;
            case THROUGH -> com.graphhopper.routing.ev.RoadClass.TERTIARY;
            case LOCAL -> com.graphhopper.routing.ev.RoadClass.RESIDENTIAL;
            case MINOR -> com.graphhopper.routing.ev.RoadClass.SERVICE;
            case FERRY -> com.graphhopper.routing.ev.RoadClass.OTHER;
        };
    }

    private static RoadEnvironment environmentOf(LinkKind kind) {
        if (kind.is(RoadAttribute.FERRY)) {
            return RoadEnvironment.FERRY;
        }
        if (kind.is(RoadAttribute.TUNNEL)) {
            return RoadEnvironment.TUNNEL;
        }
        return kind.is(RoadAttribute.BRIDGE) ? RoadEnvironment.BRIDGE : RoadEnvironment.ROAD;
    }
}
