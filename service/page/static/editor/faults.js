// Faults at their fields: those that the form can tell by itself, and those of a 422.

import { byId } from "../dom.js";
import { isWithin } from "./project.js";

const places = () => [...byId("editor").querySelectorAll("[data-pointer]")];

export const ownFaults = () =>
  places()
    .map((place) => ({ pointer: place.dataset.pointer, detail: place.fault?.() }))
    .filter(({ detail }) => detail);

/** Each goes to the nearest place that holds its pointer. Returns those that have none. */
export function showFaults(causes) {
  const all = places().sort((a, b) => b.dataset.pointer.length - a.dataset.pointer.length);
  const placeOf = ({ pointer }) => all.find((it) => isWithin(pointer ?? "", it.dataset.pointer));
  const homes = causes.map(placeOf);
  for (const place of all) {
    const details = causes.filter((_, at) => homes[at] === place).map(({ detail }) => detail);
    place.querySelector(":scope > .error").textContent = details.join("\n");
    place.classList.toggle("faulty", details.length > 0);
    byId(place.dataset.pointer)?.setAttribute("aria-invalid", details.length > 0);
    if (details.length) place.closest("details")?.setAttribute("open", "");
  }
  return causes.filter((_, at) => !homes[at]);
}

export function focusFault() {
  const place = byId("editor").querySelector(".faulty, .doubt");
  place?.querySelector("input, select, textarea, button:not(.remove)")?.focus();
  place?.scrollIntoView({ block: "nearest" });
}
