"use strict";
// The saved report shows the plan that is inside it.

new PlanViews().show(JSON.parse(byId("plan").textContent ?? ""));
