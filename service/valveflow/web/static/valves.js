// The catalogue valves that fit, their data sheet, and whole valve lists.

import { call, json } from "./api.js";
import { byId, download, element, number, quantity, words } from "./page.js";

const MOST_SHOWN = 8;
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
let shown = null; // the selection that the table shows

export const criteria = () => ({ catalog: byId("catalog").value, duty_type: byId("duty_type").value });

export function clearValves(note) {
  byId("valves").hidden = byId("data-sheet").hidden = true;
  byId("selection-note").textContent = note;
}

export async function showValves(phase, duty, answer, signal) {
  // Each candidate brings its own size and factors.
  const { cv, rated_cv, valve_size, valve_style, fl, xt, fd, outlet_pressure, ...process } = duty;
  const body = { ...process, flow: answer.flow, inlet_pressure: answer.inlet_pressure, pressure_drop: answer.pressure_drop, ...criteria() };
  let selection;
  try {
    selection = await json(`${phase}/selection`, { body, signal });
  } catch (error) {
    if (!signal.aborted) clearValves(error.message);
    return;
  }
  const { candidates, rejected } = selection;
  const throttles = selection.duty_type === "throttling";
  byId("running").textContent = throttles ? "Travel" : "Drop";
  byId("valves").tBodies[0].replaceChildren(...candidates.slice(0, MOST_SHOWN).map((valve) => rowOf(valve, throttles)));
  byId("valves").hidden = !candidates.length;
  byId("data-sheet").hidden = false;
  shown = { phase, body };
  const largest = rejected.filter((valve) => valve.reasons[0].code !== "wrong_duty_type").sort((a, b) => b.cv - a.cv)[0];
  const none = `None fits.${largest ? ` The largest is ${largest.id}: ${largest.reasons[0].message}` : ""}`;
  const more = candidates.length > MOST_SHOWN ? `${candidates.length - MOST_SHOWN} larger ones fit too.` : "";
  byId("selection-note").textContent = candidates.length ? more : none;
}

function rowOf(valve, throttles) {
  const [{ travel_percent: travel, pressure_drop: drop, warnings }] = valve.cases;
  const cell = (text, className = "") => element("td", { className }, text);
  const codes = warnings.map(({ code, message }, index) => element("span", { title: message }, (index ? ", " : "") + words(code)));
  const running = throttles ? `${Math.round(travel)} %` : quantity(drop);
  return element("tr", {}, cell(valve.id), cell(number(valve.cv), "number"), cell(running, "number"), element("td", {}, ...codes));
}

byId("data-sheet").addEventListener("click", async () => {
  try {
    const response = await call(`${shown.phase}/data-sheet`, { body: shown.body, accept: "application/pdf" });
    download(await response.blob(), response.headers.get("Content-Disposition").match(/"(.*)"/)[1]);
  } catch (error) {
    byId("selection-note").textContent = error.message;
  }
});

async function sizeList(file) {
  const note = Object.assign(byId("upload-note"), { className: "", textContent: `Sizing ${file.name}…` });
  const body = new FormData();
  body.append("file", file);
  note.scrollIntoView({ block: "nearest" });
  try {
    const query = byId("select-valves").checked ? `?${new URLSearchParams(criteria())}` : "";
    const response = await call(`batches${query}`, { body, accept: XLSX });
    const name = `${file.name.replace(/\.\w+$/, "")}-sized.xlsx`;
    const [total, succeeded, failed] = response.headers.get("X-Batch-Summary").match(/\d+/g).map(Number);
    download(await response.blob(), name);
    note.textContent = `${succeeded} of ${total} lines sized; saved as ${name}.${failed ? " It says why the others failed." : ""}`;
  } catch (error) {
    Object.assign(note, { className: "failed", textContent: error.message });
  }
}

byId("list").addEventListener("change", async ({ target }) => {
  if (target.files.length) await sizeList(target.files[0]);
  target.value = ""; // so that the same file, corrected, can be chosen again
});
for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", name === "dragover");
    if (name === "drop") [...event.dataTransfer.files].forEach(sizeList);
  });
}
