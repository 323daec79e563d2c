package dev.milkrun.model;

/** The side of the vehicle on which a stop must lie. */
public enum CurbApproach {
    /** Either side, and the vehicle may turn round at the stop. */
    EITHER(0),
    RIGHT(1),
    LEFT(2),
    /** Either side, leaving in the direction of arrival. */
    NO_UTURN(3);

    private final int code;

    CurbApproach(int code) {
        this.code = code;
    }

    /** Esri's number for it. */
    public int code() {
        return code;
    }
}
