// Usage: node job.mjs TASK_URL TOKEN. Prints what EsriJavaScriptClientTest asserts.
import { ApiKeyManager, Job } from "@esri/arcgis-rest-request";

const [url, token] = process.argv.slice(2);

const place = (Name, x, y) => ({ geometry: { x, y }, attributes: { Name } });
const day = {
  orders: { features: [place("Casino", 7.4275, 43.7396), place("Beach", 7.434, 43.7455)] },
  depots: { features: [place("Port", 7.4212, 43.734)] },
  routes: { features: [{ attributes: { Name: "Van", StartDepotName: "Port", EndDepotName: "Port", MaxOrderCount: 99 } }] },
  populate_directions: true,
};
const submit = (params, key) =>
  Job.submitJob({ url, params, authentication: ApiKeyManager.fromKey(key), pollingRate: 100 });

const results = await (await submit(day, token)).getAllResults();
const stops = results.out_stops.value.features.map((stop) => stop.attributes.Name);
console.log(`solved: ${results.solve_succeeded.value}`);
console.log(`stops: ${stops.sort().join(", ")}`);

const many = Array.from({ length: 80 }, (_, n) => place(`Order ${n}`, 7.415 + n / 5000, 43.731 + (n % 9) / 1000));
const lasting = await submit({ ...day, orders: { features: many }, overrides: { time_limit_seconds: 600 } }, token);
await lasting.cancelJob();
console.log(`cancelled: ${(await lasting.getJobInfo()).status}`);

await submit(day, "wrong").catch((error) => console.log(`wrong token: ${error.code}`));
