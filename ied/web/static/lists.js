// Events, subscriptions, records and settings.

import { NONE, clock, h, note, show } from "./dom.js";
import { model } from "./model.js";

const FILTERS = {
  All: () => true,
  Alarms: (event) => event.alarm || event.text.endsWith(": healthy"),
  Main: ({ text }) => !/^\S+ (on|off|also)( [ABCN]+)?$/.test(text) || /(?<!PTRC\d*)\.Op(?!nPole)\w* on|\.(Tr|Alm|BlkZn) (on|also)/.test(text),
};
const drawn = {};

// The long lists are built again only when something that they show has changed.
function changed(name, ...inputs) {
  const same = drawn[name]?.every((input, k) => input === inputs[k]);
  drawn[name] = inputs;
  return !same;
}

export function drawEvents(filter) {
  if (!changed("events", model.events, filter)) return;
  const tone = ({ alarm, text }) => (alarm ? "warn" : /\.Tr (on|also)/.test(text) ? "trip" : / off$/.test(text) ? "quiet" : "");
  const rows = model.events.filter(FILTERS[filter]).reverse().map((event) => h("tr",
    h("td.quiet.tight", { title: new Date(event.time).toISOString() }, clock(event.time)), h("td.tight", event.ied), h(`td.wrap.${tone(event)}`, event.text)));
  show("events", rows.length ? h("table", h("tbody", rows)) : note("None yet."));
}

export function drawSubscriptions(relay) {
  const status = relay.status, faults = (counters) => Object.entries(counters).filter(([name, count]) => count && name !== "frames");
  const listed = (counters) => faults(counters).map(([name, count]) => `${count} ${name}`).join(", ");
  show("process", relay.live && status && h("span.warn", listed(status.counters)));
  const rows = status?.receptions.map(({ service, name, problem, counters }) => h("tr",
    h("td.quiet.tight", service), h("th.wrap", { scope: "row" }, name),
    h("td.reason", relay.live ? [h(problem ? "span.warn" : "span.good", problem || "healthy"), faults(counters).length > 0 && h("span.quiet", `; ${listed(counters)}`)] : NONE),
    h("td.number.quiet.tight", relay.live ? `${counters.frames.toLocaleString("en").replaceAll(",", "\u00a0")} frames` : NONE)));
  show("subscriptions", rows?.length ? h("table", h("tbody", rows)) : status && note("This IED subscribes to nothing."));
}

export function drawRecords() {
  const rows = model.records.map(({ name, ied, number, stamp }) => {
    const link = (suffix, words, more) => h("a", { href: `/records/${encodeURIComponent(name)}.${suffix}`, "aria-label": `${words}, ${name}`, ...more }, words);
    return h("tr", h("td.quiet.tight", stamp.replace(/(....)(..)(..)T(..)(..)(..)Z/, "$1-$2-$3 $4:$5:$6")),
      h("th.wrap", { scope: "row" }, `${ied} #${number}`),
      h("td.number.links", link("html", "Report", { target: "_blank" }), link("cfg", "cfg"), link("dat", "dat")));
  });
  const recording = [...model.relays.values()].some((relay) => relay.running("recorder"));
  show("records", rows.length ? h("table", h("tbody", rows)) : model.file && note(recording ? "None yet." : "No RDRE runs, so nothing is recorded."));
}

export function drawSettings(relay, search) {
  const nodes = [...relay.about.elements, ...relay.about.devices], known = relay.live && model.current;
  if (!changed("settings", relay.about, search, known, nodes.map((node) => relay.group(node)).join())) return;
  const words = search.toLowerCase().split(/\s+/);
  const sheets = nodes.map((node) => {
    const matching = node.settings.filter((each) => words.every((word) => `${node.ref} ${node.desc} ${each.name} ${each.meaning}`.toLowerCase().includes(word)));
    const active = (k) => (known && k + 1 === relay.group(node) ? "active" : "");
    return matching.length > 0 && h("section", { "data-node": node.ref },
      h("h2", node.ref, h("small", node.desc || node.function)), node.off && h("p.note.warn", `Off: ${node.off}`),
      h("div.body", h("table",
        h("thead", h("tr", h("th", "Setting"), matching[0].values.map((_, k) => h(`th.number.${active(k)}`, `Group ${k + 1}${active(k) && " ●"}`)), h("th"), h("th", "Meaning"))),
        h("tbody", matching.map(({ name, values, edited, unit, meaning }) => h("tr", h("th.tight", { scope: "row" }, name),
          values.map((value, k) => h(`td.number.value.${active(k)}.${new Set(values).size > 1 ? "differs" : ""}.${edited[k] ? "warn" : ""}`,
            { title: edited[k] ? "Edited: it differs from the file" : null }, `${edited[k] ? "* " : ""}${value ?? NONE}`)),
          h("td.quiet.tight", unit), h("td.quiet.wrap", meaning)))))));
  }).filter(Boolean);
  const doubt = relay.live ? "Reading the settings…" : "These are the last known settings.";
  show("sheets", !known && h("p.note.warn", doubt), sheets.length ? sheets : known && note("No setting matches."));
}
