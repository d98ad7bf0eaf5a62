// What the station has said. Every value is read through a Relay, which gives none unless it is live and valid.

const PATIENCE = 3000; // ms without an answer, after which nothing counts as live
const MAX_EVENTS = 1000;

export const model = {
  run: "", serial: 0, heard: -Infinity, demo: false, refusal: "",
  relays: new Map(), events: [], records: [], network: null, plant: null,
  file: "", edition: null, catalogued: null, catalogueError: "",
  get connected() { return performance.now() - this.heard < PATIENCE; },
  get stopped() { return [...this.relays.values()].filter((relay) => !relay.protecting); },
  get live() { return this.connected && !this.stopped.length; },
  get current() { return this.edition === this.catalogued; }, // whether the settings are those in force
};

export const polar = (size, degrees) => ({ size, degrees, re: size * Math.cos(degrees * Math.PI / 180), im: size * Math.sin(degrees * Math.PI / 180) });
export const PHASES = ["phsA", "phsB", "phsC"];

class Relay {
  values = new Map();
  targets = {};
  about = { initial: {}, elements: [], devices: [], switches: [], desc: "" }; // from the catalogue

  constructor(name) { this.name = name; }

  get live() { return model.connected && this.protecting; }

  // The station sends only what has changed, so the rest is as it began.
  get(ref) {
    if (!this.live) return undefined;
    return this.values.has(ref) ? this.values.get(ref) : this.about.initial[ref] ?? 0;
  }

  valid(object) { return this.live && !(this.get(`${object}.q`) & 3); }

  read(object, attribute) { return this.valid(object) ? this.get(`${object}.${attribute}`) ?? undefined : undefined; }

  running(kind) { return this.about.elements.find((element) => element.function === kind && !element.off); }

  measured(name, kind = "measurement") {
    const meter = this.running(kind);
    return meter && this.read(`${meter.ref}.${name}`, "mag.f");
  }

  phasor(name, kind = "measurement") {
    const meter = this.running(kind), object = `${meter?.ref}.${name}`, size = meter && this.read(object, "cVal.mag.f");
    return size === undefined ? undefined : polar(size, this.read(object, "cVal.ang.f"));
  }

  group(node) { return this.values.get(node.groupRef) ?? node.group; }

  setting(node, name) { return node.settings.find((each) => each.name === name)?.values[this.group(node) - 1]; }

  get problems() { return this.status?.receptions.filter((each) => each.problem) ?? []; }

  get tripping() { return this.about.elements.some((e) => e.class === "PTRC" && this.get(`${e.ref}.Tr.general`)); }
}

export async function ask(path, body) {
  const post = body && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(path, { signal: AbortSignal.timeout(body ? 10000 : PATIENCE), ...post });
  if (!response.ok) throw Object.assign(new Error((await response.text()).trim()), { status: response.status });
  return response;
}

export async function fetchState() {
  let state;
  try {
    state = await (await ask(`/api/state?run=${model.run}&serial=${model.serial}`)).json();
  } catch (error) {
    Object.assign(model, { heard: -Infinity, refusal: error.status ? error.message : "" });
    return;
  }
  const { events, relays, ...head } = state;
  if (state.run !== model.run) Object.assign(model, { relays: new Map(), events: [], catalogued: null, network: null });
  Object.assign(model, head, { heard: performance.now() });
  if (events.length) model.events = [...model.events, ...events].slice(-MAX_EVENTS);
  for (const [name, { values, ...rest }] of Object.entries(relays)) {
    if (!model.relays.has(name)) model.relays.set(name, new Relay(name));
    const relay = Object.assign(model.relays.get(name), rest);
    for (const [ref, value] of Object.entries(values)) relay.values.set(ref, value);
  }
}

export async function fetchCatalogue() {
  if (!model.connected || model.current) return;
  try {
    const response = await ask("/api/catalogue");
    if (response.status === 202) return;
    const { file, relays } = await response.json();
    for (const about of relays) model.relays.get(about.name).about = about;
    Object.assign(model, { file, catalogued: response.headers.get("x-edition"), catalogueError: "" });
  } catch (error) {
    if (error.status) model.catalogueError = error.message;
    await new Promise((resume) => setTimeout(resume, error.status ? 20000 : 0)); // each try starts a process
  }
}

export async function fetchRest() {
  if (!model.connected) return;
  const get = (path) => ask(path).then((response) => response.json()).catch(() => null);
  model.records = await get("/api/records") ?? model.records;
  if (!model.demo) return;
  model.network ??= await get("/api/network");
  model.plant = await get("/api/plant");
}
