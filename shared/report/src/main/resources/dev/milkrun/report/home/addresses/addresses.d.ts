// The file addresses.json of a job with locate_only, as LocatedFiles writes it.

interface AddressCheck {
  /** The depots, then the orders. */
  places: LocatedPlace[];
  streets: Plan["streets"];
}

interface LocatedPlace {
  /** Names its row in the parameter `pins`. */
  pin: string;
  depot: boolean;
  name: string;
  /** As it was typed. */
  address: string;
  /** Absent if it could not be placed. */
  point?: LonLat;
  /** These are absent if it came with coordinates. */
  matchLevel?: "House" | "Interpolated" | "Street" | "";
  matchedAddress?: string;
  candidates?: { address: string; point: LonLat }[];
  /** Goes on from the address: "is in 2 places: ...". Absent if there is no doubt. */
  doubt?: string;
}
