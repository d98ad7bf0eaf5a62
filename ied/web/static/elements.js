// Each element's state, and its targets: what rose in the last disturbance, and when.

import { NONE, clock, fixed, h, note, show } from "./dom.js";
import { PHASES, model } from "./model.js";

const BEHAVIOURS = { 2: "mode blocked", 3: "test", 4: "test, blocked" };
const OFF = 5, ALARM = 3;
const OWN_COLUMN = ["Str", "Op", "Tr", "Blk"];

export function drawElements(relay) {
  if (!model.file) return show("elements", note("Reading the settings…"));
  const times = Object.values(relay.targets).map((target) => target.time), first = Math.min(...times);
  show("target-note", times.length > 0 && `targets in ms after the first start, at ${clock(first, 3)}`);
  // What meters or records is listed only while something is wrong with it, and a vendor's idle nodes come last.
  const listed = relay.about.elements.filter((e) => !/^(M|C|Z|RDRE|RFLO)/.test(e.class) || (relay.live && condition(relay, e)))
    .sort((a, b) => idle(a) - idle(b) || (b.class === "PTRC") - (a.class === "PTRC"));
  show("elements", h("table", h("thead", h("tr", ["Node", "Function", "Start", "Operate", "State"].map((name) => h("th", name)))),
    h("tbody", listed.map((element) => {
      const [tone, words] = condition(relay, element) ?? ["", signals(relay, element)];
      const has = (name) => element.outputs.some((output) => output.name === name);
      const title = element.desc || element.function;
      const name = element.ref.replace(/^PROT\//, ""), operate = ["Tr", "OpEx", "Op"].find(has);
      // An element that cannot start gives the room of its lamps to the reason.
      const out = /^(off|blind|failed)/.test(words) && !Object.keys(relay.targets).some((ref) => ref.startsWith(`${element.ref}.`));
      return h("tr", { "data-node": element.ref },
        h("th", { scope: "row", title: element.ref }, name.length > 22 ? `…${name.slice(-21)}` : name),
        h("td.clipped", { title }, title),
        !out && h("td.target", has("Str") && lamp(relay, `${element.ref}.Str`, "warn", first)),
        !out && h("td.target", operate && lamp(relay, `${element.ref}.${operate}`, "trip", first)),
        h(`td.state.${tone}`, { colspan: out ? 3 : null }, words || h("span.quiet", "ready")));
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
  const names = (list) => [...new Set(list.map((each) => each.ref.replace(/^PROT\/|\..*/g, "")))].join(", ");
  // An inverted block is a release, and waiting for one is normal.
  if (!mode && by.length && by.every((each) => each.inverted)) return ["quiet", `waits for ${names(by)}`];
  return ["warn", `${mode ? `${mode}; ` : ""}blocked${by.length ? ` by ${names(by)}` : ""}`];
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
    if (cdc === "ENS") return choices[value]?.replace(/(?<=[a-z])[A-Z]/g, " $&").toLowerCase() ?? [];
    const phases = PHASES.filter((phase) => relay.get(`${ref}.${name}.${phase}`)).map((phase) => phase[3]).join("");
    return value === true ? `${name} ${phases}`.trim() : [];
  }).join(", ");
}
