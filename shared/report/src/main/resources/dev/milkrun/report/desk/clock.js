"use strict";
// Between the clock times that a dispatcher types and the moments that a request takes. The plan's own hours say which
// day and zone are meant, whatever the browser's are.

const HOUR_MILLIS = 3_600_000;

/**
 * @param {Plan} plan
 * @param {string} clock such as 11:00
 */
function stampOf({ hours, now }, clock) {
  const [first, last] = [hours[0], hours[hours.length - 1]];
  const alike = hours.filter((hour) => hour.clock.startsWith(clock.slice(0, 2)));
  // A plan of several days has each hour more than once, and the nearest is meant.
  alike.sort((a, b) => Math.abs(a.at - (now?.at ?? 0)) - Math.abs(b.at - (now?.at ?? 0)));
  const hour = alike.at(0) ?? (clock < "12:00" ? last : first);
  return hour.stamp.replace(/T\d\d:\d\d/, `T${clock}`);
}

/** @param {string} shown a time as the plan words it, which may begin with a date */
function clockOnly(shown) {
  return shown.slice(-5);
}

/**
 * The time that it really is, if the vans should be out.
 *
 * @param {Plan} plan
 */
function realTime({ hours, routes }) {
  const millis = Date.now() - Date.parse(hours[0].stamp);
  const at = millis / 1000;
  const isOut = routes.some(({ stops }) => stops[0].at < at && at < stops[stops.length - 1].at);
  const minutes = String(Math.floor((millis % HOUR_MILLIS) / 60_000)).padStart(2, "0");
  return isOut ? { at, clock: hours[Math.floor(millis / HOUR_MILLIS)].clock.slice(0, 3) + minutes } : undefined;
}
