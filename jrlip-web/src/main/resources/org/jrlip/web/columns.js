// The tables as they were read, with a menu for each column. A cell can be edited.
import { addEdit } from "./data.js";
import { askUser, field } from "./dialog.js";
import { button, byId, capitalised, fileName, make, menu, refill } from "./dom.js";
import { isOfTheForm, showDoubts } from "./doubts.js";
import { columnWords } from "./fields.js";
import { amountsOf, overriddenNote, scaleColumn } from "./scale.js";
import { ask, chooseColumn, events, preview, reread, state } from "./state.js";

const PAIR = "latitude longitude";
const FACTOR = / × [\d.,]+$/;
const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

// By table, what is searched for; an empty text asks for more rows.
const searches = new Map();

const fieldsAt = (table, index) =>
  Object.keys(table.columns).filter((name) => table.columns[name] === index + 1);

function columnMenu(table, index) {
  const header = table.headers[index];
  const taken = fieldsAt(table, index);
  const offered = [
    ...new Set([
      ...table.fields,
      ...(table.fields.includes("latitude") ? [PAIR] : []),
      taken.join(" "),
    ]),
  ].filter((fields) => fields !== "");
  const onchange = ({ target }) => {
    const unique =
      header !== "" &&
      table.headers.filter((other) => other === header).length === 1 &&
      !header.endsWith("...");
    taken.forEach((name) => chooseColumn(`${table.role}.${name}=`));
    target.value
      .split(" ")
      .filter((name) => name !== "")
      .forEach((name) =>
        chooseColumn(`${table.role}.${name}=${unique ? header : `#${index + 1}`}`),
      );
    return reread();
  };
  return menu(
    [
      ["", "ignored"],
      ...offered.map((fields) => [fields, fields.split(" ").map(columnWords).join(" and ")]),
    ],
    taken.join(" "),
    {
      id: `column-${table.role}-${index + 1}`,
      className: taken.length > 0 ? "taken" : "",
      ariaLabel: `Column ${header || index + 1} is`,
      onchange,
    },
  );
}

function editCell(table, row, cells, index) {
  const old = cells[index] ?? "";
  const name = cells[(table.columns.name ?? table.columns.id ?? table.columns.city) - 1];
  const title = `${capitalised(table.headers[index] || `column ${index + 1}`)}${name ? ` of ${name}` : ""}`;
  const input = make("input", {
    id: "cell-text",
    value: old.replace(FACTOR, ""),
    autocomplete: "off",
  });
  const note =
    overriddenNote(table, fieldsAt(table, index)[0]) ||
    (FACTOR.test(old) ? "What you type is not scaled." : "Your file stays as it is.");
  const asked = askUser(
    title,
    [field(`Row ${row} of the ${table.role}`, input, note)],
    "Change",
    () =>
      input.value === old ||
      addEdit({
        table: table.role,
        row,
        column: index + 1,
        text: input.value,
        label: `${title} is ${input.value.trim() || "empty"}, not ${old || "empty"} (${table.role}, row ${row})`,
      }),
  );
  input.select();
  return asked.then(() => byId(`cell-${table.role}-${row}-${index + 1}`)?.focus());
}

function gridRow(table, number, cells) {
  const doubts = preview.doubts.filter(
    (doubt) => doubt.source === table.source && doubt.sheet === table.sheet && doubt.row === number,
  );
  const mark = (cell, column) => {
    const doubt = doubts.find((candidate) => candidate.column === column);
    if (doubt !== undefined) {
      // The cell shows the place, so the cause is enough.
      cell.append(make("span", { className: "cause" }, `⚠ ${doubt.cause.replace(/[.:] .*/, "")}`));
      cell.classList.add("faulty");
    }
    return cell;
  };
  const cell = (index) => {
    const text = cells[index] ?? "";
    const element = make(
      "td",
      {
        id: `cell-${table.role}-${number}-${index + 1}`,
        tabIndex: -1,
        onclick: () => editCell(table, number, cells, index),
      },
      text,
    );
    element.classList.toggle(
      "ignored",
      table.fields.length > 0 && fieldsAt(table, index).length === 0,
    );
    element.classList.toggle(
      "edited",
      FACTOR.test(text) ||
        state.draft.changes.edits.some(
          (edit) => edit.table === table.role && edit.row === number && edit.column === index + 1,
        ),
    );
    return element;
  };
  return make(
    "tr",
    {},
    mark(make("th", { scope: "row" }, `${number}`), 0),
    ...table.headers.map((_, index) => mark(cell(index), index + 1)),
  );
}

// Tab reaches one cell of a table, and the arrows the others.
function onKey(event) {
  const { target, key } = event;
  if (key === "Enter") {
    event.preventDefault();
    target.click();
  } else if (key in ARROWS) {
    const [down, across] = ARROWS[key];
    event.preventDefault();
    event.currentTarget.rows[target.parentElement.sectionRowIndex + down]?.cells[
      target.cellIndex + across
    ]?.focus();
  }
}

function grid(table) {
  const body = make("tbody", { onkeydown: onKey });
  const count = make("span", { className: "note" });
  const showRows = (rows) => {
    refill(
      body,
      ...Object.entries(rows).map(([number, cells]) => gridRow(table, Number(number), cells)),
    );
    body.querySelector("td")?.setAttribute("tabindex", "0");
  };
  const search = async (text) => {
    searches.set(table.role, text);
    const found = await ask("rows", { draft: state.draft, table: table.role, text, column: 0 });
    if (searches.get(table.role) === text) {
      showRows(text === "" ? { ...found.rows, ...table.rows } : found.rows);
      count.textContent = `${body.rows.length} of ${found.count.toLocaleString("en-US")} rows`;
    }
  };
  showRows(table.rows);
  if (searches.has(table.role)) {
    search(searches.get(table.role));
  }
  const tools = make(
    "p",
    { className: "inline tools" },
    make("input", {
      type: "search",
      id: `search-${table.role}`,
      placeholder: "Find a row",
      ariaLabel: `Find a row of the ${table.role}`,
      value: searches.get(table.role) ?? "",
      oninput: ({ target }) => search(target.value),
    }),
    button("More rows", () =>
      search(Object.assign(byId(`search-${table.role}`), { value: "" }).value),
    ),
    amountsOf(table).length > 0
      ? button("Scale a column", () => scaleColumn(table), { id: `scale-${table.role}` })
      : "",
    count,
  );
  const headers = table.headers.map((header, index) =>
    make(
      "th",
      { scope: "col" },
      make("span", {}, header || "\u00a0"),
      table.fields.length > 0 ? columnMenu(table, index) : "",
    ),
  );
  return make(
    "div",
    { className: "card" },
    make(
      "h2",
      {},
      capitalised(table.role),
      make(
        "span",
        { className: "note" },
        ` ${fileName(table.source)}${table.sheet === "" ? "" : `, sheet ${table.sheet}`}`,
      ),
    ),
    tools,
    make(
      "div",
      { className: "scroll", tabIndex: 0 },
      make(
        "table",
        { className: "grid" },
        make("thead", {}, make("tr", {}, make("th", { scope: "col" }, "Row"), ...headers)),
        body,
      ),
    ),
  );
}

events.addEventListener("adopt", () => searches.clear());
events.addEventListener("read", () => {
  byId("columns-summary").textContent =
    preview === null
      ? "There are no files yet. Add them in step 1."
      : `${preview.summary === "" ? "" : `${preview.summary}. `}${preview.tables.length > 0 ? "Correct a column with its menu, and a cell with a click." : ""}`;
  showDoubts("columns", preview?.doubts.filter((doubt) => !isOfTheForm(doubt)) ?? []);
  refill(byId("grids"), ...(preview?.tables ?? []).map(grid));
});

// The plan's screen borrows the tables.
events.addEventListener("show-columns", () => byId("data-home").append(byId("data")));
events.addEventListener("show-plan", () => byId("panel-data").append(byId("data")));
