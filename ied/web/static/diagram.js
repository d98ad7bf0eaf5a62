// The single-line diagram: the demo's network, or else one bay for each IED. All that is live comes from the relays.

import { $, NONE, fixed, note, s, show } from "./dom.js";
import { PHASES, model } from "./model.js";

const POSITIONS = ["between", "open", "closed", "bad"];
const Y = 52; // of the conductor
const text = (classes, x, y, ...words) => s(`text.${classes}`, { x, y }, words);
const wire = (d, classes = "") => s(`path.wire.${classes}`, { d });
const short = (name, most) => (name.length > most ? `${name.slice(0, most - 1)}…` : name);

export function drawDiagram(chosen) {
  if (!model.file || (model.demo && !model.network)) return show("diagram", note("Reading the station…"));
  show("diagram", model.network ? network(model.network, chosen) : [...model.relays.values()].map((relay) => bay(relay, chosen)));
}

// A pole is filled while it is closed, and hollow while it is open.
function switchgear(relay, { name, poles, breaker }, x) {
  const states = poles.map((pole) => POSITIONS[relay.read(pole, "stVal")] ?? "unknown");
  const opened = [..."ABC"].filter((_, k) => states[k] === "open").join("");
  const words = new Set(states).size === 1 ? states[0] : opened ? `${opened} open` : "between";
  const width = poles.length > 1 ? 13 : 24, left = x - (width * poles.length) / 2;
  const symbol = breaker
    ? states.map((state, k) => s(`g.pole.${state}`,
      s("rect", { x: left + k * width, y: Y - 12, width, height: 24 }),
      text("middle", left + (k + 0.5) * width, Y + 3.5, state === "unknown" ? "?" : poles.length > 1 && "ABC"[k])))
    : [s("rect.gap", { x: x - 12, y: Y - 3, width: 24, height: 6 }),
      wire(`M${x - 12} ${Y}l24 ${words === "closed" ? 0 : -12}M${x + 12} ${Y - 5}v10`, words)];
  return s("g.switch", { "data-switch": name }, s("title", name), symbol,
    text("middle.name", x, Y - 19, short(name, 10)), text(`middle.position.${words === "closed" ? "quiet" : "warn"}`, x, Y + 27, words));
}

function relayBox(relay, x, chosen) {
  const sizes = (name) => PHASES.map((phase) => relay.phasor(`${name}.${phase}`)?.size);
  const row = (y, label, values, scale, digits, unit) => [
    text("quiet", x + 8, y, label), values.map((value, k) => text("end", x + 62 + 44 * k, y, fixed(value / scale, digits))),
    text("quiet", x + 156, y, unit)];
  const tripped = Object.entries(relay.targets).find(([ref]) => /PTRC\d*\.Tr$/.test(ref));
  const state = !relay.live ? ["quiet", NONE] : relay.tripping ? ["trip", "TRIP"] : relay.problems.length ? ["warn", "alarm"]
    : tripped ? ["trip", `last trip ${tripped[1].phases}`] : ["quiet", ""];
  return s(`g.relay.${relay === chosen ? "chosen" : ""}`, { "data-choose": "relay", value: relay.name },
    s("title", `${relay.name} ${relay.about.desc}`), s("rect", { x, y: Y + 36, width: 180, height: 72, rx: 3 }),
    text("name", x + 8, Y + 52, short(relay.name, state[1].length > 5 ? 11 : 17)), text(`end.${state[0]}`, x + 172, Y + 52, state[1]),
    row(Y + 69, "I", sizes("A"), 1, 0, "A"), row(Y + 84, "V", sizes("PhV"), 1e3, 1, "kV"),
    text("quiet", x + 8, Y + 99, "S"),
    text("end", x + 172, Y + 99, `${fixed(relay.measured("TotW") / 1e6, 1)} MW  ${fixed(relay.measured("TotVAr") / 1e6, 1)} Mvar`));
}

const transformer = (x, name) => [s("circle.wire", { cx: x, cy: Y, r: 7 }), wire(`M${x} ${Y + 7}v29`, "signal"), text("middle.quiet", x, Y - 19, short(name, 9))];
const busbar = (x, name) => [wire(`M${x} ${Y - 28}v56`, "bus"), text("middle.name", x, Y - 35, name)];

function bay(relay, chosen) {
  const { switches } = relay.about, x = 56 + 72 * switches.length, width = Math.max(x + 76, 220);
  return s("svg.bay", { viewBox: `0 0 ${width} 166`, width, height: 166, role: "group", "aria-label": `Bay ${relay.name}` },
    busbar(12, ""), wire(`M12 ${Y}H${width - 14}m-8 -5l8 5l-8 5`),
    switches.map((each, k) => switchgear(relay, each, 56 + 72 * k)),
    transformer(x, relay.running("measurement")?.streams[0] ?? ""), relayBox(relay, Math.max(x - 130, 20), chosen));
}

function network(net, chosen) {
  const width = Math.max($("diagram").clientWidth - 4, 760), relays = [...model.relays.values()];
  const between = (a, b) => Object.keys(net.lines).filter((name) => [a, b].every((bus) => net.terminals[name].includes(bus)));
  const guarded = (name) => Object.values(net.breakers).some((breaker) => breaker.to === name);
  // Buses stand in a row, with more room where there is switchgear.
  const shares = net.buses.map((bus, k) => (k ? (between(net.buses[k - 1], bus).some(guarded) ? 3.4 : 1) : 0));
  const total = shares.reduce((a, b) => a + b), at = {}, spans = {};
  shares.reduce((x, share, k) => (at[net.buses[k]] = x + (share / total) * (width - 132)), 66);
  const inward = ({ bus, to }) => Math.sign(at[net.terminals[to].find((other) => other !== bus)] - at[bus]);

  const lines = Object.entries(net.lines).map(([name, line]) => {
    const bundle = between(line.from, line.to), y = Y + 36 * (bundle.indexOf(name) - (bundle.length - 1) / 2);
    const [from, to] = [at[line.from], at[line.to]], margin = Math.sign(to - from) * (guarded(name) ? 122 : 8);
    spans[name] = { from: from + margin, to: to - margin, y, km: line.km };
    return [wire(`M${from} ${y}H${to}`), text("middle.quiet", (from + to) / 2, y + 15, `${name}, ${line.km} km`)];
  });
  const sources = Object.entries(net.sources).map(([name, { bus, kv }]) => {
    const x = at[bus] + (at[bus] < width / 2 ? -38 : 38);
    return [wire(`M${at[bus]} ${Y}H${x}`), s("circle.source", { cx: x, cy: Y, r: 13 }), wire(`M${x - 7} ${Y}q3.5 -8 7 0t7 0`, "thin"),
      text("middle.name", x, Y - 19, name), text("middle.quiet", x, Y + 28, `${kv} kV`)];
  });
  const breakers = Object.entries(net.breakers).map(([name, place]) => relays.flatMap((relay) =>
    relay.about.switches.filter((each) => each.name === name).map((each) => switchgear(relay, each, at[place.bus] + 44 * inward(place))))[0]);
  const units = Object.entries(net.units).map(([name, place]) => {
    const x = at[place.bus] + 100 * inward(place), relay = relays.find((each) => each.running("measurement")?.streams[0] === name);
    return [transformer(x, name), relay && relayBox(relay, x - 90, chosen)];
  });
  const applied = (model.live && model.plant?.events) || [];
  const marks = applied.slice(-4).map((event, k, all) => {
    const span = spans[event.on], last = k === all.length - 1;
    if (event.kind !== "fault") return last && text("quiet", 16, Y + 100, `Last applied: ${event.kind} of ${event.on}`);
    const share = event.km === undefined ? event.percent / 100 : event.km / span?.km;
    const [x, y] = span ? [span.from + (span.to - span.from) * share, span.y] : [at[event.on], Y + 24];
    return x && [s(`path.bolt.${last ? "" : "earlier"}`, { d: `M${x} ${y}l3 -11h-6l5 -14h7l-5 10h6z` }),
      last && text("quiet", 16, Y + 100, `Last applied: ${event.type} on ${event.on}${event.km === undefined ? "" : `, ${event.km} km`}`)];
  });
  return s("svg.network", { viewBox: `0 0 ${width} 166`, width, height: 166, role: "group", "aria-label": "The network" },
    lines, sources, net.buses.map((bus) => busbar(at[bus], bus)), breakers, units, marks,
    model.live && (!model.plant || model.plant.restoring) && text("warn", 16, Y + 84, model.plant ? "Restoring…" : "The plant does not answer"));
}
