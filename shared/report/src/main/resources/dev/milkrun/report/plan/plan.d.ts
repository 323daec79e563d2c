// The data that ScheduleData.java and MapData.java put in the report. Durations are in seconds and distances in metres.

type LonLat = [number, number];

interface Plan {
  day: string;
  succeeded: boolean;
  distanceUnit: { symbol: string; meters: number };
  /** The timeline's whole hours. `at` counts from the first. */
  hours: (Moment & { date: string; stamp: string })[];
  /** Up to when the day had been driven. A stamp is a moment as a request takes it: 2027-01-15T11:00+01:00. */
  now?: Moment & { stamp: string };
  /** The plan that this one was made from. */
  before?: Baseline;
  /** What an edit that is not saved breaks, a sentence for each route. */
  brokenRules: string[];
  /** When driving takes `factor` times as long as usual, on the timeline's scale. */
  slowHours: { at: number; length: number; factor: number }[];
  routes: Route[];
  idleRoutes: { name: string; broken: string[] }[];
  depots: Place[];
  unassigned: Unassigned[];
  /** South-west and north-east. Absent when there is nothing to put on a map. */
  bounds?: [LonLat, LonLat];
  zones: { route: string; hard: boolean; shape: Shape }[];
  barriers: { name: string; blocks: boolean; effect: string; point?: LonLat; shape?: Shape }[];
  /** Each street is its name and its encoded line. */
  streets: Record<StreetKind, [string, string][]>;
  water: { shape: Shape }[];
  /** The largest come first. */
  placeNames: { name: string; size: PlaceSize; point: LonLat }[];
  messages: Message[];
}

interface Moment {
  /** On the timeline's scale. */
  at: number;
  clock: string;
}

interface Baseline {
  cost: number;
  meters: number;
  /** Each order, and when it was reached. */
  served: (Moment & { name: string; route: string })[];
  leftOut: string[];
}

/** What the dispatcher has said of a route or a stop. Only the page for editing sets it. */
type Tag = "Locked" | "Done" | "Taken out";

type PlaceSize = "city" | "town" | "district" | "village" | "neighbourhood";

type StreetKind = "motorway" | "main" | "through" | "ferry" | "local" | "minor";

/** Encoded lines: the rings of an area, holes included, or the parts of a line. */
interface Shape {
  closed: boolean;
  lines: string[];
}

interface Route {
  /** Its position in `Plan.routes`. */
  index: number;
  name: string;
  note?: string;
  day: string;
  /** Whether the slow hours slow it. */
  inTraffic: boolean;
  /** How many of its first stops can no longer change. */
  settled: number;
  /** The rules that an edit has broken on it. */
  broken: string[];
  tag?: Tag;
  capacity?: string;
  orders: number;
  meters: number;
  time: number;
  driving: number;
  waiting: number;
  costs: Record<CostKind, number>;
  /** Encoded. Absent when the streets driven are not known. */
  path?: string;
  stops: Stop[];
}

type CostKind = "fixed" | "time" | "overtime" | "distance";

interface Place {
  name: string;
  address?: string;
  /** The request's other columns: each header, and its text. */
  details?: [string, string][];
  note?: string;
  point?: LonLat;
  windows?: string;
  delivery?: string;
  pickup?: string;
  /** The pickup and the delivery, if it is one of them. */
  pair?: [string, string];
}

interface Stop extends Place {
  kind: "order" | "depot" | "break";
  /** Among all the route's stops, from 1. */
  sequence: number;
  /** An order's, among the route's orders. It is the one that its driver sees. */
  number?: number;
  tag?: Tag;
  /** The arrival, on the timeline's scale. */
  at: number;
  driving: number;
  waiting: number;
  service: number;
  late: number;
  arrive: string;
  depart: string;
  /** On leaving. `fullness` is the share of the capacity, in the dimension that is fullest. */
  load?: string;
  fullness: number;
  /** The way here: each step's words and length. */
  steps?: [string, number][];
}

interface Unassigned extends Place {
  kind: "order" | "depot";
  reason: string;
  broken: string[];
}
