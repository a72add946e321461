// Calls to the service. Every path is relative, so the page works under a proxy's prefix.

import { byId } from "../dom.js";
import { language, t } from "../language.js";
import { askForKey, keyHeaders } from "./key.js";

const NO_ANSWER = [0, 502, 504];

export class Problem extends Error {
  constructor(status, { detail, errors = [] } = {}) {
    super(detail ?? t(NO_ANSWER.includes(status) ? "service.down" : "service.refused", { status }));
    this.status = status;
    this.causes = errors;
  }

  get willPass() {
    return [...NO_ANSWER, 429, 503].includes(this.status);
  }
}

/** What to tell the user, or null if the work was called off. The page's own fault is thrown. */
export function asProblem(error) {
  if (error instanceof Problem) return error;
  if (error.name === "AbortError") return null;
  throw error;
}

export function showTrouble(message = "") {
  if (byId("trouble").textContent !== message) byId("trouble").textContent = message;
}

export const inLanguage = (path, query = {}) =>
  `${path}?${new URLSearchParams({ ...query, lang: language })}`;

/** A transfer that breaks off is the service's absence, whether before the reply or within it. */
export async function transfer(promise) {
  try {
    return await promise;
  } catch (error) {
    throw error.name === "AbortError" ? error : new Problem(0);
  }
}

export async function call(url, options = {}) {
  const send = options.body instanceof FormData ? sendForm : fetch;
  const headers = { ...options.headers, ...keyHeaders() };
  const reply = await transfer(send(url, { ...options, headers }));
  if (reply.ok) return reply;
  if (reply.status !== 401) throw new Problem(reply.status, await reply.json().catch(() => ({})));
  if (await askForKey()) return call(url, options);
  throw new Problem(401, { detail: t("key.needed") });
}

export const json = async (url, options) => transfer((await call(url, options)).json());

/** Unlike fetch, this tells how much has been sent. */
function sendForm(url, { method, body, headers, onSent }) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, url);
    for (const header of Object.entries(headers)) request.setRequestHeader(...header);
    request.upload.onprogress = ({ loaded, total }) => onSent?.(loaded / total);
    request.onload = () => resolve(new Response(request.response, { status: request.status }));
    request.onerror = reject;
    request.send(body);
  });
}

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
