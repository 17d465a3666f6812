// The duty's form: built from the list of fields, read into a request, and marked with errors.

import { CHOICES, GROUPS, SOLVED } from "./fields.js";
import { byId, element, words } from "./page.js";

export const form = byId("duty");
const FIELDS = GROUPS.flatMap((group) => group.fields);

for (const { title, fields } of GROUPS) {
  const grid = element("div", { className: "fields" }, ...fields.map(fieldOf));
  form.append(title ? element("details", {}, element("summary", {}, title), grid) : grid);
}
byId("fluid").setAttribute("list", "fluids");

function fieldOf([name, label, placeholder]) {
  const [blank, ...choices] = CHOICES[name] ?? [];
  const input = blank
    ? element("select", {}, new Option(blank, ""), ...choices.map((choice) => new Option(words(choice), choice)))
    : element("input", { type: "text", placeholder, spellcheck: false, autocapitalize: "off" });
  Object.assign(input, { id: name, name }).setAttribute("aria-describedby", `${name}-error`);
  const error = element("p", { id: `${name}-error`, className: "error", hidden: true });
  const className = name === "composition" ? "field wide" : "field";
  return element("div", { className }, element("label", { htmlFor: name }, label), input, error);
}

export const phase = () => form.elements.phase.value;
export const unknown = () => form.elements.solve.value;

// A link may name a choice before the service's lists have arrived.
export function addChoice(select, value) {
  if (![...select.options].some((option) => option.value === value)) select.append(new Option(words(value), value));
}

export function showFields() {
  for (const [name, , , phases] of FIELDS) {
    byId(name).parentElement.hidden = SOLVED[unknown()].includes(name) || (phases && !phases.includes(phase()));
  }
}

export function fill(values) {
  for (const [name] of FIELDS) {
    const input = byId(name);
    if (input.options && values[name]) addChoice(input, values[name]);
    input.value = values[name] ?? "";
    if (input.value) input.closest("details")?.setAttribute("open", "");
  }
}

export function request() {
  const shown = FIELDS.map(([name]) => byId(name)).filter((input) => !input.parentElement.hidden);
  return Object.fromEntries(shown.map((input) => [input.name, input.value.trim()]).filter(([, value]) => value));
}

/** Puts each error beside its field, and returns those that have none. */
export function showErrors(errors) {
  const placed = new Set();
  for (const [name] of FIELDS) {
    const input = byId(name);
    const own = input.parentElement.hidden ? [] : errors.filter((error) => error.pointer?.split("/")[1] === name);
    own.forEach((error) => placed.add(error));
    input.setAttribute("aria-invalid", own.length > 0);
    Object.assign(byId(`${name}-error`), { hidden: !own.length, textContent: own.map((error) => error.detail).join(" ") });
    if (own.length) input.closest("details")?.setAttribute("open", "");
  }
  return errors.filter((error) => !placed.has(error));
}
