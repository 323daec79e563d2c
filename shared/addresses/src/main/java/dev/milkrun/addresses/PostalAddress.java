package dev.milkrun.addresses;

/** An address in its parts, as a map or a register gives it. Any may be empty. */
public record PostalAddress(String street, String number, String postcode, String town) {
    public static final PostalAddress NONE = new PostalAddress("", "", "", "");

    /** The same, with the other's parts where its own are empty. */
    public PostalAddress orElse(PostalAddress other) {
        return new PostalAddress(
                street.isEmpty() ? other.street : street,
                number.isEmpty() ? other.number : number,
                postcode.isEmpty() ? other.postcode : postcode,
                town.isEmpty() ? other.town : town);
    }
}
