import { button, byId, make } from "./dom.js";
import { FIELDS, columnWords } from "./fields.js";
import { chooseColumn, events, go, reread, setOption } from "./state.js";

const TABLES = { sites: "a table of sites", distances: "a table of distances", demand: "a table of demand", rates: "a table of rate bands", suppliers: "a table of suppliers", sizes: "a table of sizes", places: "a table of more places", sheet: "the menu of tables" };

// A problem that the form mends is shown beside the form, and any other above the tables.
export const isOfTheForm = ({ fixes }) => fixes.length > 0 && fixes[0].name in FIELDS && !FIELDS[fixes[0].name].reading;

function visit(screen, id) {
  go(screen);
  byId(id).closest("details")?.setAttribute("open", "");
  byId(id).focus();
}

// A fix is a button: it applies its value, or leads to where one is entered.
function fixButton({ name, value }) {
  const link = (text, onclick) => button(text, onclick, { className: "fix" });
  const apply = (change) => () => {
    change();
    events.dispatchEvent(new Event("options"));
    return reread();
  };
  if (name === "column") {
    const [field, header] = [columnWords(value.split("=")[0].replace(/.*\./, "")), value.slice(value.indexOf("=") + 1)];
    return header === "HEADER" || !value.includes("=")
      ? make("b", {}, value.includes("=") ? `“${field}” in a column's menu` : "a column's menu")
      : link(header === "" ? `no ${field} column` : `“${header}” as ${field}`, apply(() => chooseColumn(value)));
  }
  if (!(name in FIELDS)) {
    return link(TABLES[name] ?? name, () => visit("files", `field-${name === "sheet" ? "customers" : name}`));
  }
  const { label, yesNo } = FIELDS[name];
  return value === "" && !yesNo
    ? link(label, () => visit("costs", `field-${name}`))
    : link(yesNo ? label : `${label}: ${value}`, apply(() => setOption(name, [value])));
}

// The readers' advice was written with flags in mind.
const withoutFlags = (text) => text.replace(/^ flag\b/, "").replace("or the flag", "or the setting");

export function doubtItem(doubt) {
  const folder = doubt.source.replace(/[^/\\]*$/, "");
  const parts = doubt.fixes.flatMap((fix, i) => [fixButton(fix), withoutFlags(doubt.texts[i + 1])]);
  return make("li", { className: doubt.error ? "problem" : "warning" },
    make("b", {}, doubt.error ? "Problem: " : "Check: "), doubt.texts[0].replace(folder, ""), ...parts);
}

export function showDoubts(screen, doubts) {
  const errors = doubts.filter((doubt) => doubt.error);
  byId(`${screen}-doubts`).replaceChildren(...[...errors, ...doubts.filter((doubt) => !doubt.error)].map(doubtItem));
  Object.assign(byId(`${screen}-badge`), { hidden: errors.length === 0, textContent: "!", title: "Has a problem", ariaLabel: ", has a problem" });
}
