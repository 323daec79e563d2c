"use strict";
// Route zones and the barriers that are lines or areas, as Leaflet's own shapes.

/**
 * @param {L.Map} map
 * @param {Plan} plan
 * @param {Picking} picking
 */
function addAreas(map, plan, picking) {
  for (const { name, blocks, effect, shape } of plan.barriers) {
    const color = (blocks ? MARKS.closure : MARKS.delay).colour;
    const style = { color, weight: shape?.closed ? 1.5 : 4, fillOpacity: 0.16, dashArray: blocks ? [] : [2, 4] };
    if (shape) addShape(map, shape, style, placeCard({ name }, effect));
  }
  for (const { route: name, hard, shape } of plan.zones) {
    const route = plan.routes.find((used) => used.name === name);
    const style = { color: route ? routeMark(route).colour : "#5a6673", weight: 1.5, dashArray: hard ? [] : [6, 6] };
    const zone = addShape(map, shape, style, placeCard({ name }, hard ? "Hard zone" : "Soft zone")).bringToBack();
    picking.follow((picked) => {
      const faded = picked.route && picked.route.name !== name;
      zone.setStyle(faded ? { opacity: 0.15, fillOpacity: 0 } : { opacity: 0.7, fillOpacity: 0.05 });
    });
  }
}

/**
 * @param {L.Map} map
 * @param {Shape} shape
 * @param {L.PathOptions} style
 * @param {Child[]} card
 */
function addShape(map, { closed, lines }, style, card) {
  const parts = lines.map((line) => decodeLine(line).map(toLatLng));
  const shape = closed ? L.polygon(parts, style) : L.polyline(parts, style);
  return shape.bindTooltip(el("div", "", ...card), { sticky: true, className: "area-card" }).addTo(map);
}

/**
 * The key to the map's signs that this plan uses, but for the routes', which the lists give.
 *
 * @param {Plan} plan
 */
function mapLegend(plan) {
  /** @type {[boolean, HTMLElement, string][]} */
  const entries = [
    [plan.depots.some((depot) => depot.point), badge(MARKS.depot), "Depot"],
    [plan.unassigned.some((order) => order.point), badge(MARKS.unassigned), "Unassigned"],
    [plan.barriers.some((barrier) => barrier.blocks), badge(MARKS.closure), "Closed"],
    [plan.barriers.some((barrier) => !barrier.blocks), badge(MARKS.delay), "Added cost"],
    [plan.zones.length > 0, el("i", "key zone"), "Zone"],
  ];
  const items = entries.filter(([used]) => used).map(([, sign, meaning]) => el("li", "", sign, meaning));
  return Object.assign(new L.Control({ position: "bottomleft" }), { onAdd: () => el("ul", "legend", ...items) });
}
