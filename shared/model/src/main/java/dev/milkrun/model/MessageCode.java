package dev.milkrun.model;

/** Esri's codes for failures and warnings, which its clients parse. */
public enum MessageCode {
    PARTIAL_SOLUTION("030088"),
    INFEASIBLE_ROUTES("030089"),
    PREASSIGNMENT_BROKEN("030090"),
    NO_SOLUTION("030091"),
    INVALID_INPUT("030092"),
    OVER_LIMIT("030096"),
    NEGATIVE_TOLERANCE("030111"),
    UNSUPPORTED_RESTRICTION("030113"),
    NO_ORDERS("030138"),
    UNKNOWN_TRAVEL_MODE("030158"),
    TRAVEL_MODE_NOT_TIMED("030159"),
    INVALID_TRAVEL_MODE("030232"),
    UNREADABLE_TABLE("030251");

    private final String number;

    MessageCode(String number) {
        this.number = number;
    }

    public String number() {
        return number;
    }
}
