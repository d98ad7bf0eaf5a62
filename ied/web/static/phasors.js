import { $, NONE, fixed, h, note, s, show } from "./dom.js";
import { PHASES, model } from "./model.js";

const LEAST = { A: 1, PhV: 100 }; // below this an angle is noise

export function drawPhasors(relay) {
  const meter = relay.running("measurement");
  show("meter-note", meter && `${fixed(relay.measured("Hz"), 3)} Hz, pf ${relay.measured("TotVA") > LEAST.A * LEAST.PhV ? fixed(relay.measured("TotPF"), 2) : NONE}`);
  if (!meter) return show("phasors", model.file && note("No MMXU runs in this IED."));
  const rows = (name, letter, sequence) => [
    ...[...PHASES, "neut"].map((part, k) => [`${letter}${"ABCN"[k]}`, relay.phasor(`${name}.${part}`), part]),
    ...(relay.running("sequence") ? [1, 2] : []).map((k) => [`${letter}${k}`, relay.phasor(`${sequence}.c${k}`, "sequence"), "quiet"]),
  ].map(([label, z, part]) => h("tr", h(`th.${part}`, { scope: "row" }, label),
    h("td.number", name === "A" ? fixed(z?.size, 1) : fixed(z?.size / 1e3, 2)), h("td.quiet", name === "A" ? "A" : "kV"),
    h("td.number", z?.size >= LEAST[name] ? `${fixed(z.degrees, 1)}°` : NONE)));
  const side = Math.max(Math.min($("phasors").clientWidth - 172, $("phasors").clientHeight - 8), 100), R = side / 2 - 22;
  const spokes = [0, 30, 60, 90, 120, 150].map((angle) => s("path.grid", { d: `M${-R} 0H${R}`, transform: `rotate(${angle})` }));
  show("phasors",
    s("svg", { viewBox: `${-side / 2} ${-side / 2} ${side} ${side}`, width: side, height: side, role: "img", "aria-label": "Phasor diagram" },
      spokes, [R / 2, R].map((r) => s("circle.grid", { r })), arrows(relay, "PhV", "V", R), arrows(relay, "A", "I", 0.62 * R)),
    h("table", h("tbody", rows("PhV", "V", "SeqV")), h("tbody", rows("A", "I", "SeqA"))));
}

// The largest of each kind fills its ring.
function arrows(relay, name, letter, radius) {
  const phasors = PHASES.map((phase) => relay.phasor(`${name}.${phase}`));
  const largest = Math.max(10 * LEAST[name], ...phasors.map((z) => z?.size ?? 0));
  return phasors.map((z, k) => {
    const length = (radius * z?.size) / largest, beyond = (length + 12) / z?.size;
    return length > 9 && s(`g.arrow.${PHASES[k]}.${letter}`,
      s("g", { transform: `rotate(${-z.degrees.toFixed(1)})` },
        s("path.shaft", { d: `M0 0H${(length - 6).toFixed(1)}` }), s("path.head", { d: `M${length.toFixed(1)} 0l-8 3.5v-7z` })),
      text(letter, z, beyond, k));
  });
}

// A current's label stands beside its tip, clear of the voltage that it often lies along.
function text(letter, z, beyond, k) {
  const aside = letter === "I" ? (z.degrees + 120 * k + 360) % 360 < 180 ? 8 / z.size : -8 / z.size : 0;
  const [x, y] = [z.re * beyond - z.im * aside, z.im * beyond + z.re * aside];
  return s("text.middle", { x: x.toFixed(0), y: (4 - y).toFixed(0) }, `${letter}${"ABC"[k]}`);
}
