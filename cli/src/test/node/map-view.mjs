// An app on Esri's Maps SDK, which EsriMapViewTest bundles and opens with ?service=URL&token=TOKEN.
// It writes what that test asserts into the page.
import config from "@arcgis/core/config.js";
import Point from "@arcgis/core/geometry/Point.js";
import EsriMap from "@arcgis/core/Map.js";
import { submitJob } from "@arcgis/core/rest/geoprocessor.js";
import * as lastMile from "@arcgis/core/rest/lastMileDelivery.js";
import FeatureSet from "@arcgis/core/rest/support/FeatureSet.js";
import LastMileDeliveryParameters from "@arcgis/core/rest/support/LastMileDeliveryParameters.js";
import MapView from "@arcgis/core/views/MapView.js";

const query = new URLSearchParams(location.search);
const tools = `${query.get("service")}/arcgis/rest/services/World/VehicleRoutingProblem/GPServer`;
const apiKey = query.get("token");
const withToken = { query: { token: apiKey } };
config.assetsPath = "./assets";

const say = (text) => document.body.append(Object.assign(document.createElement("li"), { textContent: text }));
const view = new MapView({
  container: "map",
  map: new EsriMap(),
  spatialReference: { wkid: 102100 },
  center: [7.427, 43.74],
  scale: 25_000,
  ui: { components: [] },
});

// An app's points come from clicks on the map, and so are in its spatial reference.
const { spatialReference } = view;
const place = (Name, longitude, latitude) => ({
  geometry: new Point({ longitude, latitude, spatialReference }),
  attributes: { Name },
});
const day = () => ({
  orders: new FeatureSet({ features: [place("Casino", 7.4275, 43.7396), place("Beach", 7.434, 43.7455)] }),
  depots: new FeatureSet({ features: [place("Port", 7.4212, 43.734)] }),
  routes: new FeatureSet({ features: [{ attributes: { Name: "Van", StartDepotName: "Port", EndDepotName: "Port" } }] }),
});
const namesInView = (features, pointOf) =>
  features
    .filter((feature) => view.extent.contains(pointOf(feature)))
    .map(({ attributes }) => attributes.Name)
    .sort()
    .join(", ");

async function plan() {
  await view.when();
  const inView = { outSpatialReference: spatialReference };

  const request = { ...day(), populate_stop_shapes: true, token: apiKey };
  const job = await submitJob(`${tools}/SolveVehicleRoutingProblem`, request, inView);
  const states = [job.messages.at(-1).description];
  await job.waitForJobCompletion({
    apiKey,
    interval: 100,
    statusCallback: ({ messages }) => states.push(messages.at(-1).description),
  });
  say(`polled: ${states[0]} ${job.messages.at(-1).description}`);
  const stops = (await job.fetchResultData("out_stops", inView, withToken)).value.features;
  const snapped = ({ attributes }) =>
    new Point({ longitude: attributes.SnapX, latitude: attributes.SnapY, spatialReference });
  say(`stops: ${namesInView(stops, ({ geometry }) => geometry)}`);
  say(`snaps: ${namesInView(stops, snapped)}`);

  const start = { earliestRouteStartDate: "2027-01-15", earliestRouteStartTime: "08:00:00" };
  const parameters = new LastMileDeliveryParameters({ ...day(), ...start, apiKey });
  const delivery = await lastMile.execute(`${tools}/SolveLastMileDelivery`, parameters);
  const orders = await lastMile.getOrders(delivery, { ...inView, apiKey });
  say(`last mile: ${namesInView(orders.features, ({ geometry }) => geometry)}`);
}

plan()
  .catch((error) => say(`failed: ${error.message}`))
  .finally(() => say("done"));
