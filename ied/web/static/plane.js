// The R-X plane: the zones as set, the loops from the meter's phasors, and the last fault.

import { $, clock, fixed, h, note, round, s, show } from "./dom.js";
import { PHASES, model, polar } from "./model.js";

const TRAIL = 15000; // ms
const LEAST = 5; // amperes in a loop, below which its impedance is noise
const trails = new WeakMap();

const plus = (a, b, sign = 1) => ({ re: a.re + sign * b.re, im: a.im + sign * b.im });
const times = (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });
const size = (z) => Math.hypot(z.re, z.im);
const ohms = (z, digits) => `${fixed(z.re, digits)} ${z.im < 0 ? "−" : "+"} j${fixed(Math.abs(z.im), digits)}`;

export function loops(phasor, k0, earth) {
  const [v, i] = ["PhV", "A"].map((name) => PHASES.map((phase) => phasor(`${name}.${phase}`)));
  const complete = [...v, ...i].every(Boolean);
  return [0, 1, 2].map((k) => {
    const next = (k + 1) % 3, loop = { name: "ABC"[k] + (earth ? "G" : "ABC"[next]), phase: PHASES[k] };
    if (!complete) return loop;
    const voltage = earth ? v[k] : plus(v[k], v[next], -1);
    const current = earth ? plus(i[k], times(k0, i.reduce((a, b) => plus(a, b)))) : plus(i[k], i[next], -1);
    const square = size(current) ** 2, flowing = size(current) > LEAST && size(i[k]) > LEAST;
    return flowing ? { ...loop, z: times(voltage, { re: current.re / square, im: -current.im / square }) } : loop;
  });
}

// The locator's result, or else the least loop of a reading that was taken while a zone was picked up.
function lastFault(relay, k0, earth) {
  const { located, reading } = relay, meter = relay.running("measurement");
  if (located && !(reading?.time > located.time + 2000)) {
    const words = `${located.loop} at ${fixed(located.km, 1)} km`;
    return { z: { re: located.r, im: located.x }, words, time: located.time, shown: located.loop?.endsWith("G") === earth };
  }
  if (!reading || !meter) return null;
  const phasor = (name) => polar(...["mag", "ang"].map((part) => reading.values[`${meter.ref}.${name}.cVal.${part}.f`] ?? 0));
  const [least] = loops(phasor, k0, earth).filter((loop) => loop.z).sort((a, b) => size(a.z) - size(b.z));
  return least && { z: least.z, words: `${least.name} at a start`, time: reading.time, shown: true };
}

export function drawPlane(relay, kind) {
  const earth = kind === "Earth";
  const zones = relay.about.elements.map((element) => ({ element, ...element.zones[relay.group(element) - 1] })).filter((zone) => zone.k0);
  if (!zones.length) return show("plane", model.file && note("No distance element runs in this IED."));
  if (!model.current) return show("plane", note("The settings have changed. Reading them…"));
  const k0 = { re: zones[0].k0[0], im: zones[0].k0[1] };
  const live = loops((name) => relay.phasor(name), k0, earth), fault = lastFault(relay, k0, earth);
  const outlines = zones.map((zone) => ({ ...zone, points: zone[kind.toLowerCase()] })).filter((zone) => zone.points);

  const [width, height] = [Math.max($("plane").clientWidth - 118, 150), Math.max($("plane").clientHeight - 8, 150)];
  const corners = [[0, 0], [1, 1], ...outlines.flatMap((zone) => zone.points)];
  const [[r0, r1], [x0, x1]] = [0, 1].map((axis) => [Math.min, Math.max].map((pick) => pick(...corners.map((p) => p[axis]))));
  const scale = Math.min(width / (r1 - r0), height / (x1 - x0)) / 1.2, step = round(36 / scale);
  const X = (r) => +(width / 2 + (r - (r0 + r1) / 2) * scale).toFixed(1), Y = (x) => +(height / 2 - (x - (x0 + x1) / 2) * scale).toFixed(1);
  const inside = (z) => Math.abs(X(z.re) - width / 2) < width / 2 - 6 && Math.abs(Y(z.im) - height / 2) < height / 2 - 6;
  // What lies off the chart is an arrowhead at its edge, in its direction from the origin.
  const mark = (z, classes, shape) => {
    if (inside(z)) return s(`path.mark.${classes}`, { d: shape, transform: `translate(${X(z.re)} ${Y(z.im)})` });
    const share = Math.min(Math.abs(((z.re > 0 ? width - 3 : 3) - X(0)) / z.re), Math.abs(((z.im > 0 ? 3 : height - 3) - Y(0)) / z.im)) / scale;
    const turn = (-Math.atan2(z.im, z.re) * 180) / Math.PI;
    return s(`path.mark.${classes}`, { d: "M0 0l-9 4v-8z", transform: `translate(${X(z.re * share)} ${Y(z.im * share)}) rotate(${turn.toFixed(0)})` });
  };

  const ticks = Array.from({ length: 41 }, (_, k) => +((k - 20) * step).toPrecision(6));
  const grid = [
    ticks.filter((r) => X(r) > 14 && X(r) < width - 14).map((r) => [s(r ? "path.grid" : "path.axis", { d: `M${X(r)} 0V${height}` }),
      s("text.tick.middle", { x: X(r), y: height - 3 }, String(r).replace("-", "−"))]),
    ticks.filter((x) => Y(x) > 12 && Y(x) < height - 12).map((x) => [s(x ? "path.grid" : "path.axis", { d: `M0 ${Y(x)}H${width}` }),
      s("text.tick", { x: 2, y: Y(x) - 2 }, String(x).replace("-", "−"))]),
    s("text.quiet", { x: X(0) - 12, y: 11 }, "X"), s("text.quiet.end", { x: width - 3, y: Y(0) + 14 }, "R")];
  const shapes = outlines.map(({ element, points }) => {
    const [r, x] = points.reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a));
    return s(`g.zone.${relay.get(`${element.ref}.Str.general`) ? "started" : ""}`, s("title", element.desc),
      s("polygon", { points: points.map((p) => `${X(p[0])},${Y(p[1])}`).join(" ") }),
      s(x > 0 ? "text" : "text.end", { x: X(r), y: Y(x) + (x > 0 ? -3 : 10) }, element.ref.split("/")[1]));
  });
  const locator = relay.running("locator");
  const line = locator && polar(+relay.setting(locator, "Z1Mag"), +relay.setting(locator, "Z1Ang"));

  const now = performance.now(), trail = (trails.get(relay) ?? []).filter((old) => relay.live && now - old.now < TRAIL && old.earth === earth);
  trails.set(relay, [...trail, ...live.filter((loop) => loop.z && inside(loop.z)).map((loop) => ({ ...loop, now, earth }))]);
  show("plane",
    s("svg", { viewBox: `0 0 ${width} ${height}`, width, height, role: "img", "aria-label": "R-X plane" }, grid, shapes,
      line && s("path.line", { d: `M${X(0)} ${Y(0)}L${X(line.re)} ${Y(line.im)}` }),
      trail.map(({ z, phase }) => s(`circle.trail.${phase}`, { cx: X(z.re), cy: Y(z.im), r: 1.5 })),
      live.map(({ z, phase }) => z && mark(z, phase, "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0")),
      fault?.shown && mark(fault.z, "fault", "M0 -6l6 6l-6 6l-6 -6z")),
    h("dl", live.map(({ name, z, phase }) => [h(`dt.${phase}`, `● ${name}`), h("dd", z ? ohms(z, size(z) < 100 ? 1 : 0) : fixed())]),
      fault && [h("dt.trip.held", "◆ Last fault"), h("dd", { id: "fault" }, fault.words), h("dd", ohms(fault.z, 1)), h("dd.quiet", `${clock(fault.time, 0)} UTC`)]));
}
