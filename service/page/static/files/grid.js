// A table of any length, which draws only the rows in sight.

import { button, fill, h } from "../dom.js";

const ROW_PX = 32;
const SPARE_ROWS = 8;

/**
 * A column is { name, title, show(row) }. `onSort` gets a column's name, and `onOpen` a row.
 * `setRows` takes the rows to show, in order, as numbers.
 */
export function createGrid({ label, columns, onSort, onOpen }) {
  let rows = [];
  let active = 0;
  const heads = columns.map(({ name, title }) =>
    h(
      "th",
      { scope: "col", "data-column": name },
      button(title, () => onSort(name), { class: "sort" }),
    ),
  );
  const body = h("tbody");
  const head = h("thead", {}, h("tr", { "aria-rowindex": 1 }, heads));
  const table = h(
    "table",
    { role: "grid", tabindex: 0, "aria-label": label, onkeydown },
    head,
    body,
  );
  const element = h(
    "div",
    {
      class: "long-table",
      style: `--row: ${ROW_PX}px; --columns: ${columns.length}`,
      onscroll: draw,
    },
    table,
  );
  const inSight = () => Math.floor(element.clientHeight / ROW_PX) - 1;

  function line(place) {
    const onclick = () => {
      moveTo(place);
      onOpen(rows[place]);
    };
    const attributes = {
      id: `row-${place}`,
      "aria-rowindex": place + 2,
      "aria-selected": place === active,
      onclick,
    };
    return h(
      "tr",
      attributes,
      columns.map(({ name, show }) => h("td", { "data-column": name }, show(rows[place]))),
    );
  }

  function draw() {
    const first = Math.max(0, Math.floor(element.scrollTop / ROW_PX) - SPARE_ROWS);
    const end = Math.min(rows.length, first + inSight() + 2 * SPARE_ROWS);
    const gap = (count) =>
      count > 0 &&
      h("tr", { class: "gap", "aria-hidden": true, style: `height: ${count * ROW_PX}px` });
    const lines = Array.from({ length: end - first }, (_, n) => line(first + n));
    fill(body, gap(first), lines, gap(rows.length - end));
    table.setAttribute(
      "aria-activedescendant",
      active >= first && active < end ? `row-${active}` : "",
    );
  }

  function moveTo(place) {
    active = Math.max(0, Math.min(rows.length - 1, place));
    const [least, most] = [(active + 1 - inSight()) * ROW_PX, active * ROW_PX];
    element.scrollTop = Math.min(most, Math.max(least, element.scrollTop));
    draw();
  }

  function onkeydown(event) {
    if (event.target !== table || !rows.length) return;
    const page = inSight();
    const top = Math.ceil(element.scrollTop / ROW_PX);
    if (active < top - 1 || active > top + page) active = top;
    const step = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    }[event.key];
    if (step) moveTo(active + step);
    else if (event.key === "Enter") onOpen(rows[active]);
    else return;
    event.preventDefault();
  }

  function setRows(shown, sortedBy, isDescending) {
    rows = shown;
    table.ariaRowCount = rows.length + 1;
    const order = isDescending ? "descending" : "ascending";
    columns.forEach(({ name }, at) => (heads[at].ariaSort = name === sortedBy ? order : null));
    moveTo(0);
  }

  new ResizeObserver(() => requestAnimationFrame(draw)).observe(element);
  return { element, setRows };
}
