package dev.milkrun.model;

/** Why a place is not in a plan. */
public enum StopStatus {
    OK(0),
    /** No street lies within reach. */
    NOT_LOCATED(1),
    /** Its street is closed to the vehicle. */
    NOT_TRAVERSABLE(3),
    INVALID_FIELDS(4),
    /** Some constraint keeps it out. */
    NOT_REACHED(5);

    private final int code;

    StopStatus(int code) {
        this.code = code;
    }

    /** Esri's number for it. */
    public int code() {
        return code;
    }
}
