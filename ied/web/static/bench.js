// The demo's controls.

import { $, h, show } from "./dom.js";
import { ask, model } from "./model.js";

const form = $("bench"), fields = form.elements;
const kind = () => (fields.type.value === "swing" ? "swing" : "fault");

export function drawBench() {
  const { network } = model;
  form.hidden = !network;
  if (!network) return;
  const guarded = Object.values(network.breakers).map((breaker) => breaker.to);
  const options = (names) => [...new Set(names)].map((name) => h("option", { value: name }, name));
  show("places", options([...guarded, ...Object.keys(network.lines), ...network.buses]));
  show("sources", options(Object.keys(network.sources)));
  const line = network.lines[fields.on.value];
  for (const label of form.querySelectorAll("[data-kind]")) {
    label.hidden = label.dataset.kind !== kind();
    label.control.disabled = label.hidden || (label.control === fields.km && !line);
  }
  fields.km.max = line?.km ?? "";
  $("controls").disabled = !model.live;
  show("switches", [...model.relays.values()].map((relay) => relay.about.switches.map((each) => operator(relay, each))));
}

function operator(relay, { name, poles, control }) {
  const close = poles.every((pole) => relay.read(pole, "stVal") === 1);
  const order = { "data-do": "switch", "data-ied": relay.name, "data-ref": control, "data-close": close, "data-name": name };
  return control && h("button", { type: "button", ...order }, `${close ? "Close" : "Open"} ${name}`);
}

async function send(body, subject) {
  show("answer");
  try {
    await ask("/api/plant", body);
  } catch (error) {
    show("answer", `${subject}: ${error.status ? error.message : "the station does not answer"}`);
  }
}

export function steer(order) {
  if (order.do === "restore") send({ do: "restore" }, "Not restored");
  else send({ do: "switch", ied: order.ied, ref: order.ref, close: order.close === "true" }, order.name);
}

form.addEventListener("submit", (submission) => {
  submission.preventDefault();
  const number = (name) => (fields[name].disabled ? undefined : fields[name].valueAsNumber);
  const event = kind() === "swing"
    ? { on: fields.source.value, degrees: number("degrees"), hz: number("hz"), damping: 0.15 }
    : { type: fields.type.value, on: fields.on.value, km: number("km"), rf: number("rf"), transient: fields.arc.value === "transient" };
  send({ do: "apply", event: { kind: kind(), ...event } }, "Not applied");
});
