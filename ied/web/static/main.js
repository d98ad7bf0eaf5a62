import { drawBench, steer } from "./bench.js";
import { drawDiagram } from "./diagram.js";
import { $, choices, clock, h, show } from "./dom.js";
import { drawElements } from "./elements.js";
import { drawEvents, drawRecords, drawSettings, drawSubscriptions } from "./lists.js";
import { fetchCatalogue, fetchRest, fetchState, model } from "./model.js";
import { drawPhasors } from "./phasors.js";
import { drawPlane } from "./plane.js";

const OPTIONS = { views: ["Overview", "Settings"], loops: ["Earth", "Phase"], filters: ["Main", "All", "Alarms"] };
const chosen = { relay: "", views: "Overview", loops: "Earth", filters: "Main" };

function banner() {
  if (!model.connected) return model.refusal || "The connection to the station is lost. No value is live. Trying again…";
  const names = model.stopped.map((relay) => relay.name).join(", ");
  if (names) return `${names}: the protection process has stopped, or does not answer. Nothing there is protected, and no value is live.`;
  return model.catalogueError && `The settings cannot be read: ${model.catalogueError}`;
}

function condition() {
  const failing = [...model.relays.values()].flatMap((relay) => relay.problems).length;
  if (!model.live) return h("span.tag.trip", model.connected ? "Protection stopped" : "No connection");
  return failing ? h("span.tag.warn", `${failing} subscription${failing > 1 ? "s" : ""} failing`) : h("span.tag.good", "Live");
}

function draw() {
  const relay = model.relays.get(chosen.relay) ?? model.relays.values().next().value;
  const overview = chosen.views === "Overview";
  show("banner", banner());
  show("condition", condition());
  show("file", model.file);
  show("relays", choices("relay", [...model.relays.keys()], relay?.name));
  for (const [name, options] of Object.entries(OPTIONS)) show(name, choices(name, options, chosen[name]));
  $("overview").hidden = !overview;
  $("settings").hidden = overview;
  if (!relay) return;
  const status = relay.live && relay.status;
  show("clock", status && `${clock(status.time, 0)} UTC${status.synchronised ? "" : ", no global clock"}`);
  if (!overview) return drawSettings(relay, $("search").value);
  drawBench();
  drawDiagram(relay);
  drawPhasors(relay);
  drawPlane(relay, chosen.loops);
  drawElements(relay);
  drawEvents(chosen.filters);
  drawSubscriptions(relay);
  drawRecords();
}

// A fault that has just been located brings up the zones of its kind of loop.
let followed;
function followFault() {
  const fault = (model.relays.get(chosen.relay) ?? model.relays.values().next().value)?.located;
  if (fault && fault.time !== followed) chosen.loops = fault.loop?.endsWith("G") ? "Earth" : "Phase";
  followed = fault?.time;
}

async function repeat(action, pause) {
  for (;;) {
    await action().catch(reportError);
    await new Promise((resume) => setTimeout(resume, document.hidden ? 1000 : pause));
  }
}

document.addEventListener("click", ({ target }) => {
  const choice = target.closest("[data-choose]"), order = target.closest("[data-do]");
  if (choice) chosen[choice.dataset.choose] = choice.getAttribute("value");
  if (order) steer(order.dataset);
  if (choice) draw();
});
for (const name of ["input", "visibilitychange"]) document.addEventListener(name, () => model.run && draw());
addEventListener("resize", () => model.run && draw());

await fetchState();
repeat(() => fetchState().then(followFault).then(draw), 200);
repeat(fetchCatalogue, 300);
repeat(fetchRest, 600);
setInterval(() => model.live || draw(), 500); // while a request hangs
