// What is being edited. The form shows one section at a time, with its loads, and reaches each
// value by its JSON pointer in the request for that section alone.

const MOST_UNDOS = 100;
const past = [];
const listeners = [];
let state;
let lastTyped = null;

const part = () => state.parts[state.at];
const steps = (pointer) => pointer.split("/").slice(1);
const owner = (pointer) => (/^\/(sections|loads)/.test(pointer) ? part() : state.shared);
const withoutBlanks = (value) => JSON.parse(JSON.stringify(value), (_, it) => it ?? undefined);
export const parentOf = (pointer) => pointer.slice(0, pointer.lastIndexOf("/"));
export const isWithin = (pointer, outer) => `${pointer}/`.startsWith(`${outer}/`);

export const SECTION = "/sections/0";

/** The listener is told whether the form's fields may now be other ones. */
export const onChange = (listener) => listeners.push(listener);

function announce(isStructural) {
  for (const listener of listeners) listener(isStructural);
}

function remember() {
  if (state) past.push(structuredClone(state));
  if (past.length > MOST_UNDOS) past.shift();
  delete state?.example;
}

export const get = (pointer) => steps(pointer).reduce((it, step) => it?.[step], owner(pointer));

/** Null is a field left blank, and undefined takes the field or the item away. */
export function put(pointer, value) {
  const path = steps(pointer);
  const last = path.pop();
  const holder = path.reduce((it, step) => (it[step] ??= {}), owner(pointer));
  if (value !== undefined) holder[last] = value;
  else if (Array.isArray(holder)) holder.splice(last, 1);
  else delete holder[last];
}

/** A keystroke. Those in one field are undone together. */
export function type(pointer, value) {
  if (lastTyped !== pointer) remember();
  lastTyped = pointer;
  put(pointer, value);
  announce(false);
}

/** One step that can be undone, after which the form is drawn anew. */
export function change(edit) {
  remember();
  lastTyped = null;
  const outcome = edit();
  // A doubt goes with the part that it was about.
  part().doubts = doubts().filter((pointer) => get(parentOf(pointer)));
  announce(true);
  return outcome;
}

export const canUndo = () => past.length > 0;

export function undo() {
  state = past.pop();
  lastTyped = null;
  announce(true);
}

/** `doubts` are pointers to stand-in values that the user has yet to confirm. */
export const newPart = (section, loads, doubts = [], notes = []) =>
  structuredClone({ sections: [section], loads, doubts, notes });

export function open(request, example) {
  const { sections, loads, callback_url: _, ...shared } = withoutBlanks(request);
  // The page asks for curves only where it draws them.
  delete shared.options?.curves;
  const loadsOf = ({ id }) =>
    loads.filter((load) => load.section === id).map(({ section: _, ...load }) => load);
  const parts = sections.map((it) => newPart(it, loadsOf(it)));
  change(() => (state = { shared, parts, at: 0, example }));
}

/** The example's name, until it is edited. */
export const openExample = () => state.example ?? "";

export function replaceParts(parts, project) {
  change(() => (state = { shared: { ...state.shared, project }, parts, at: 0 }));
}

export const addPart = (added) => change(() => (state.at = state.parts.push(added) - 1));
export const sectionIds = () => state.parts.map((it) => it.sections[0].id);
export const shownPart = () => state.at;

export function showPart(at) {
  state.at = at;
  lastTyped = null;
  announce(true);
}

export function removePart() {
  change(() => {
    state.parts.splice(state.at, 1);
    state.at = Math.max(0, state.at - 1);
  });
}

export const doubts = () => part().doubts;
export const drawingNotes = () => part().notes;
export const doubtedIds = (isCounted = () => true) =>
  sectionIds().filter((_, at) => state.parts[at].doubts.some(isCounted));

export const isShared = (pointer) => owner(pointer) === state.shared;

export function confirm(pointer, isForAll) {
  const parts = isForAll || isShared(pointer) ? state.parts : [part()];
  change(() => parts.forEach((it) => (it.doubts = it.doubts.filter((doubt) => doubt !== pointer))));
}

function requestOf(parts) {
  const { project, ...rest } = state.shared;
  const loadsOf = ({ sections: [section], loads }) =>
    loads.map(({ id, ...forces }) => ({ id, section: section.id, ...forces }));
  const sections = parts.map((it) => it.sections[0]);
  return withoutBlanks({ project, sections, loads: parts.flatMap(loadsOf), ...rest });
}

export const shownRequest = () => requestOf([part()]);
export const wholeRequest = () => requestOf(state.parts);
