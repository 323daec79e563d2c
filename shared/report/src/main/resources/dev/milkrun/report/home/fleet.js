"use strict";
// The few things that a list of stops does not say: the depot, the vehicles and their hours.

const REMEMBERED_INPUTS = [
  "depot",
  "vehicles",
  "capacity",
  "shift-start",
  "shift-end",
  "service-time",
  "balance",
  "units",
];
const MILES_LOCALE = /-(US|GB)$/;

function restoreFleet() {
  inputById("units").value = MILES_LOCALE.test(navigator.language) ? "Miles" : "Kilometers";
  const kept = recall("fleet");
  for (const id of REMEMBERED_INPUTS.filter((id) => id in kept)) inputById(id).value = kept[id];
}

/**
 * Asks only what matters for this sheet.
 *
 * @param {Preview} preview
 */
function showFleet({ needsFleet, orders }) {
  byId("fleet").hidden = inputById("fleet").disabled = !needsFleet;
  byId("capacity-field").hidden = orders !== undefined && !hasField(orders, "DeliveryQuantities", "PickupQuantities");
  byId("service-time-help").hidden = !(orders && hasField(orders, "ServiceTime"));
}

/**
 * Also remembers them for the next time.
 *
 * @returns {RequestParameters}
 */
function fleetParameters() {
  const value = (/** @type {string} */ id) => inputById(id).value.trim();
  remember("fleet", Object.fromEntries(REMEMBERED_INPUTS.map((id) => [id, value(id)])));
  return {
    depot: value("depot"),
    vehicles: value("vehicles"),
    capacity: byId("capacity-field").hidden ? "" : value("capacity"),
    shift: `${value("shift-start")}-${value("shift-end")}`,
    service_time: value("service-time"),
    workload_balance: value("balance"),
    distance_units: value("units"),
  };
}
