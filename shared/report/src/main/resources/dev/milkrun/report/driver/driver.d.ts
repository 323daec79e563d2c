// What DriverDay.java sends. A text that a stop lacks is empty.

interface DriverDay {
  route: string;
  day: string;
  note: string;
  /** None if the vehicle stays at home. */
  stops: Visit[];
}

interface Visit {
  kind: "order" | "depot" | "break";
  name: string;
  address: string;
  note: string;
  details: { header: string; text: string }[];
  point?: { longitude: number; latitude: number };
  windows: string;
  arrive: string;
  depart: string;
  delivery: string;
  pickup: string;
  load: string;
  /** Whether the plan was made after the vehicle should have left it. */
  passed: boolean;
}

/** A stop as the page lists it. */
interface Listed extends Visit {
  /** Stays the same when the route is planned again. */
  id: string;
  /** Customers count from 1, and other stops have none. */
  number?: number;
  title: string;
}
