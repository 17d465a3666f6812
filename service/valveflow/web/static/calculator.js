// Ties the form, the address and the answer together.

import { Refusal, asCurl, json } from "./api.js";
import { EXAMPLES, SOLVED } from "./fields.js";
import { addChoice, fill, form, phase, request, showErrors, showFields, unknown } from "./form.js";
import { byId } from "./page.js";
import { showAnswer, showCurve, showRefusal } from "./result.js";
import { clearValves, criteria, showValves } from "./valves.js";

const TYPING_PAUSE = 200;
const duties = Object.fromEntries(Object.entries(EXAMPLES).map(([name, duty]) => [name, { ...duty, solve: "cv" }]));
let current, answer, fluids, timer;
let pending = new AbortController();

function open(name, duty) {
  current = name;
  form.elements.phase.value = name;
  form.elements.solve.value = Object.hasOwn(SOLVED, duty.solve) ? duty.solve : "cv";
  fill(duty);
  showFields();
}

function address() {
  return `${location.pathname}?${new URLSearchParams({ phase: phase(), solve: unknown(), ...request(), ...criteria() })}`;
}

async function loadLists() {
  const [named, styles, methods, catalogs] = await Promise.all(["fluids", "valve-styles", "methods", "catalogs"].map((list) => json(list)));
  styles.valve_styles.forEach(({ id }) => addChoice(byId("valve_style"), id));
  methods.methods.slice(1).forEach(({ id }) => addChoice(byId("method"), id));
  catalogs.catalogs.forEach(({ id }) => addChoice(byId("catalog"), id));
  return named.fluids;
}

async function calculate() {
  const { signal } = pending;
  const duty = request();
  try {
    fluids ??= await loadLists();
    const offered = fluids.filter((fluid) => fluid.phases.includes(phase()));
    if (byId("fluids").options.length !== offered.length) byId("fluids").replaceChildren(...offered.map(({ id }) => new Option("", id)));
    history.replaceState(null, "", address());
    answer = await json(`${phase()}/${unknown()}`, { body: duty, signal });
    showErrors([]);
    showAnswer(answer, unknown());
    await Promise.all([showCurve(phase(), duty, answer, signal), showValves(phase(), duty, answer, signal)]);
  } catch (error) {
    if (signal.aborted) return;
    const unplaced = showErrors(error instanceof Refusal ? error.errors : [{ detail: error.message }]);
    showRefusal(unknown(), unplaced.map(({ detail }) => detail).join("\n") || "Correct the marked fields.");
    clearValves("They appear here once the duty has an answer.");
  }
  if (!signal.aborted) document.body.classList.remove("waiting");
}

function recalculate() {
  pending.abort();
  pending = new AbortController();
  answer = null;
  document.body.classList.add("waiting");
  byId("copied").textContent = "";
  byId("copy-text").hidden = true;
  clearTimeout(timer);
  timer = setTimeout(calculate, TYPING_PAUSE);
}

/** What was just solved becomes a given, so that the duty stays the same. */
function carryOver() {
  const exact = (value) => String(Number(value.toPrecision(6))).replace(/\.\d{3}$/, "$&0");
  const was = duties[current].solve;
  if (was === "cv") byId("cv").value = exact(answer.cv);
  if (was === "flow") byId("flow").value = `${exact(answer.flow.value)} ${answer.flow.unit}`;
  if (was === "pressure-drop") {
    byId("pressure_drop").value = `${exact(answer.pressure_drop.value)} ${answer.pressure_drop.unit}`;
    byId("outlet_pressure").value = "";
  }
}

form.addEventListener("input", ({ target }) => {
  if (target.name === "phase") open(phase(), duties[phase()]);
  if (target.name === "solve" && answer) carryOver();
  showFields();
  duties[current] = { ...request(), solve: unknown() };
  recalculate();
});
form.addEventListener("submit", (event) => event.preventDefault());
byId("selection").addEventListener("input", recalculate);
byId("api-key").addEventListener("input", ({ target }) => {
  sessionStorage.setItem("api-key", target.value);
  recalculate();
});

/** The text is shown too: a page that is not served over HTTPS has no clipboard. */
async function copy(text) {
  Object.assign(byId("copy-text"), { hidden: false, textContent: text });
  try {
    await navigator.clipboard.writeText(text);
    byId("copied").textContent = "Copied.";
  } catch {
    getSelection().selectAllChildren(byId("copy-text"));
    byId("copied").textContent = "Press Ctrl+C to copy.";
  }
}
byId("copy-link").addEventListener("click", () => copy(new URL(address(), location).href));
byId("copy-curl").addEventListener("click", () => copy(asCurl(`${phase()}/${unknown()}`, request())));

const linked = Object.fromEntries(new URLSearchParams(location.search));
const start = Object.hasOwn(duties, linked.phase) ? linked.phase : "liquid";
if (start === linked.phase) duties[start] = { solve: "cv", ...linked };
if (linked.catalog) addChoice(byId("catalog"), linked.catalog);
if (["on_off", "check"].includes(linked.duty_type)) byId("duty_type").value = linked.duty_type;
byId("api-key").value = sessionStorage.getItem("api-key") ?? "";
byId("key-card").hidden = !byId("api-key").value;
open(start, duties[start]);
calculate();
