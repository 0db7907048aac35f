import { button, byId, make } from "./dom.js";
import { FIELDS } from "./fields.js";
import { announce, chooseColumn, go, reread, setOption, valuesOf } from "./state.js";

// A problem that the form mends is shown beside the form, and any other above the tables.
export const isOfTheForm = ({ fixes }) =>
  fixes.length > 0 && fixes[0].name in FIELDS && !FIELDS[fixes[0].name].reading;

function visit(screen, id) {
  go(screen);
  byId(id).closest("details")?.setAttribute("open", "");
  byId(id).focus();
}

// A fix is a button: it applies its value, or leads to where one is entered.
function fixButton({ name, value }, label, doubt) {
  const link = (onclick) => button(label, onclick, { className: "fix" });
  const apply = (change) =>
    link(() => {
      change();
      announce("options");
      return reread();
    });
  if (name === "column") {
    return value.includes("=") && !value.endsWith("=HEADER")
      ? apply(() => chooseColumn(value))
      : make("b", {}, label);
  }
  if (!(name in FIELDS)) {
    return link(() => visit("files", `field-${name === "sheet" ? "customers" : name}`));
  }
  // Of a field with several lines, only the one that the doubt quotes is replaced.
  const others = FIELDS[name].lines
    ? valuesOf(name).filter((line) => !doubt.cause.includes(`"${line}"`))
    : [];
  return value === "" && !FIELDS[name].yesNo
    ? link(() => visit("costs", `field-${name}`))
    : apply(() => setOption(name, [...others, value]));
}

function doubtItem(doubt) {
  const folder = doubt.source.replace(/[^/\\]*$/, "");
  const parts = doubt.fixes.flatMap((fix, i) => [
    fixButton(fix, doubt.labels[i], doubt),
    doubt.texts[i + 1],
  ]);
  return make(
    "li",
    { className: doubt.error ? "problem" : "warning" },
    make("b", {}, doubt.error ? "Problem: " : "Check: "),
    doubt.texts[0].replace(folder, ""),
    ...parts,
  );
}

export function showDoubts(screen, doubts) {
  const errors = doubts.filter((doubt) => doubt.error);
  byId(`${screen}-doubts`).replaceChildren(
    ...[...errors, ...doubts.filter((doubt) => !doubt.error)].map(doubtItem),
  );
  Object.assign(byId(`${screen}-badge`), {
    hidden: errors.length === 0,
    textContent: "!",
    title: "Has a problem",
    ariaLabel: ", has a problem",
  });
}
