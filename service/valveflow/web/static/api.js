// Calls to the public API.

import { byId } from "./page.js";

export class Refusal extends Error {
  constructor(errors) {
    super(errors.map((error) => (error.row ? `Row ${error.row}: ` : "") + error.detail).join("\n"));
    this.errors = errors;
  }
}

const key = () => byId("api-key").value.trim();

export async function call(path, { body, accept = "application/json", signal } = {}) {
  const headers = { Accept: accept };
  if (/^[!-~]+$/.test(key())) headers["X-API-Key"] = key();
  if (body && !(body instanceof FormData)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  let response;
  try {
    response = await fetch(`v1/${path}`, { method: body ? "POST" : "GET", headers, body, signal });
  } catch (error) {
    if (signal?.aborted) throw error;
    throw new Refusal([{ detail: "The service cannot be reached. Check the connection and try again." }]);
  }
  if (response.ok) return response;
  if (response.status === 401) {
    byId("key-card").hidden = false;
    throw new Refusal([{ detail: key() ? "That API key is not valid." : "Enter your API key above." }]);
  }
  const problem = await response.json().catch(() => ({}));
  throw new Refusal(problem.errors ?? [{ detail: `The service answered ${response.status}. Try again.` }]);
}

export const json = async (path, options) => (await call(path, options)).json();

export function asCurl(path, body) {
  const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;
  const lines = [`curl ${quoted(new URL(`v1/${path}`, location).href)}`, "-H 'Content-Type: application/json'"];
  if (key()) lines.push('-H "X-API-Key: $API_KEY"');
  return [...lines, `-d ${quoted(JSON.stringify(body))}`].join(" \\\n  ");
}
