// The parameter `edits`, as Edits.java reads it.

interface Edits {
  added_orders: Record<string, string | number>[];
  cancelled_orders: string[];
  done_orders: { order: string; at: string }[];
  locked_orders: string[];
  added_routes: { name: string; like: string }[];
  withdrawn_routes: string[];
  locked_routes: string[];
  sequences: { route: string; stops: Call[] }[];
  improve: boolean;
}

/** An order or a renewal. */
interface Call {
  order?: string;
  depot?: string;
  anywhere?: boolean;
}

/** One state of the day, which Undo goes back to. */
interface Version {
  /** The last job that was saved, and its plan. */
  jobId: string;
  saved: Plan;
  /** What is shown. It is the saved plan itself until there is an edit. */
  plan: Plan;
  /** All since the day's first plan. */
  edits: Edits;
  /** What was done to get here. */
  news: string;
  /** The warnings that this brought. */
  warnings: Message[];
}

/** Where an order is to go: after one of a route's stops, or else wherever it fits best on that route. */
interface Target {
  route: string;
  after?: Stop;
}
