// Each element's state, and its targets: what rose in the last disturbance, and when.

import { NONE, clock, fixed, h, note, show } from "./dom.js";
import { PHASES, model } from "./model.js";

const BEHAVIOURS = { 2: "mode blocked", 3: "test", 4: "test, blocked" };
const OFF = 5, ALARM = 3;
const OWN_COLUMN = ["Str", "Op", "Tr", "Blk"];

export function drawElements(relay) {
  if (!model.file) return show("elements", note("Reading the settings…"));
  const times = Object.values(relay.targets).map((target) => target.time), first = Math.min(...times);
  show("target-note", times.length > 0 && `last disturbance ${clock(first, 3)}; ms from its first start`);
  // What meters or records is listed only while something is wrong with it, and a vendor's idle nodes come last.
  const listed = relay.about.elements.filter((e) => !/^(M|C|RDRE|RFLO)/.test(e.class) || (relay.live && condition(relay, e)))
    .sort((a, b) => idle(a) - idle(b) || (b.class === "PTRC") - (a.class === "PTRC"));
  show("elements", h("table", h("thead", h("tr", ["Node", "Function", "Start", "Operate", "State"].map((name) => h("th", name)))),
    h("tbody", listed.map((element) => {
      const [tone, words] = condition(relay, element) ?? ["", signals(relay, element)];
      const has = (name) => element.outputs.some((output) => output.name === name);
      const title = element.desc || element.function;
      return h("tr", { "data-node": element.ref }, h("th", { scope: "row", title: element.ref }, element.ref.replace(/^PROT\//, "")),
        h("td.clipped", { title }, title),
        h("td", has("Str") && lamp(relay, `${element.ref}.Str`, "warn", first)),
        h("td", ["Tr", "OpEx", "Op"].filter(has).slice(0, 1).map((name) => lamp(relay, `${element.ref}.${name}`, "trip", first))),
        h(`td.state.${tone}`, words || h("span.quiet", "ready")));
    }))));
}

const idle = (element) => Boolean(element.off) && !element.wanted;

function lamp(relay, ref, tone, first) {
  const target = relay.targets[ref], on = relay.get(`${ref}.general`);
  if (!on && !target) return h("span.lamp");
  const words = target ? `${target.phases} ${fixed(target.time - first, target.time - first < 100 ? 1 : 0)}` : "on";
  return h(`span.tag.${tone}.${on ? "on" : ""}`, { title: on ? "On now" : "Rose in the last disturbance" }, words.trim());
}

function condition(relay, element) {
  const { ref } = element, behaviour = relay.get(`${ref}.Beh.stVal`);
  if (element.off) return [element.wanted ? "warn" : "quiet", `off: ${element.off}`];
  if (!relay.live) return ["quiet", NONE];
  if (behaviour === OFF) return ["warn", "off: by its mode"];
  if (relay.get(`${ref}.Health.stVal`) === ALARM) return ["warn", blindness(relay, element)];
  const mode = BEHAVIOURS[behaviour];
  if (!relay.get(`${ref}.Blk.stVal`)) return mode && ["warn", mode];
  const by = element.blockers.filter((each) => Boolean(relay.get(each.ref)) !== each.inverted);
  const names = by.map((each) => `${each.inverted ? "not " : ""}${each.ref.replace(/^PROT\/|\.(stVal|general)$/g, "")}`);
  return ["warn", `${mode ? `${mode}; ` : ""}blocked${names.length ? ` by ${names.join(", ")}` : ""}`];
}

function blindness(relay, { ref, streams }) {
  const failure = model.events.findLast((event) => event.ied === relay.name && event.text.includes(`${ref} has failed`));
  if (failure) return `failed: ${failure.text.split("is off: ").pop()}`;
  const causes = relay.problems.filter((each) => each.service === "SV" && streams.includes(each.name));
  return `blind: ${causes.map((each) => `${each.name}, ${each.problem}`).join("; ") || "no usable samples yet"}`;
}

function signals(relay, { ref, outputs }) {
  return outputs.filter((output) => !OWN_COLUMN.includes(output.name)).flatMap(({ name, cdc, choices }) => {
    const value = relay.read(`${ref}.${name}`, cdc.startsWith("AC") ? "general" : "stVal");
    if (cdc === "ENS") return choices[value]?.toLowerCase() ?? [];
    const phases = PHASES.filter((phase) => relay.get(`${ref}.${name}.${phase}`)).map((phase) => phase[3]).join("");
    return value === true ? `${name} ${phases}`.trim() : [];
  }).join(", ");
}
