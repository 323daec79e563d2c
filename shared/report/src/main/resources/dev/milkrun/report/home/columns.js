"use strict";
// How each column of a sheet is read, beside its first cells, with a way to correct it.

const OTHER_COLUMN = "Other";

/**
 * The fields that a list of stops commonly has, in plain words. The rest go by their own names.
 *
 * @type {Record<string, Record<string, string>>}
 */
const FIELD_GROUPS = {
  "For the driver": { Name: "Name", Description: "Note", [OTHER_COLUMN]: "Other detail" },
  Where: {
    Address: "Address",
    Street: "Street",
    HouseNumber: "House number",
    Postcode: "Postcode",
    Town: "Town",
    Latitude: "Latitude",
    Longitude: "Longitude",
    LatLon: "Latitude, longitude",
    LonLat: "Longitude, latitude",
  },
  When: {
    TimeWindow: "Time window",
    TimeWindowStart1: "Earliest time",
    TimeWindowEnd1: "Latest time",
    ServiceTime: "Time at the stop",
    MaxViolationTime1: "Lateness allowed",
    Date: "Date",
  },
  Load: { DeliveryQuantities: "Load to deliver", PickupQuantities: "Load to pick up" },
};

const PLACE_FIELDS = ["Address", "Street", "Latitude", "LatLon", "LonLat", "WKT"];

/**
 * @param {SheetPreview} sheet
 * @param {string[]} fields
 */
function hasField({ columns }, ...fields) {
  return columns.some(({ field }) => fields.includes(field));
}

/**
 * @param {SheetPreview} sheet
 * @param {(header: string, field: string) => void} correct
 */
function showColumns({ columns, fields }, correct) {
  const focused = document.activeElement?.id;
  const rows = columns.map((column, index) => {
    const choice = fieldChoice(column.field, fields);
    choice.id = `column-${index}`;
    choice.onchange = () => correct(column.header, choice.value);
    const header = Object.assign(el("label", "", el("bdi", "", column.header)), { htmlFor: choice.id });
    const cells = el("span", "cells muted", ...column.cells.map((cell) => el("bdi", "", cell)));
    const doubt = column.doubt && el("p", "message warning", `This has no effect on the plan, but ${column.doubt}`);
    return el("li", column.field === OTHER_COLUMN ? "other" : "", header, cells, choice, doubt);
  });
  fill(byId("columns"), rows);
  if (focused?.startsWith("column-")) document.getElementById(focused)?.focus();
}

/**
 * @param {string} chosen
 * @param {string[]} fields
 */
function fieldChoice(chosen, fields) {
  const plain = Object.assign({}, ...Object.values(FIELD_GROUPS));
  const rest = [...fields, chosen].filter((field) => !(field in plain)).map((field) => [field, field]);
  const groups = Object.entries({ ...FIELD_GROUPS, More: Object.fromEntries(rest) }).map(([label, labels]) => {
    const options = Object.entries(labels).map(([field, words]) => new Option(String(words), field));
    return Object.assign(el("optgroup", "", ...options), { label });
  });
  return Object.assign(el("select", "field", ...groups), { value: chosen });
}
