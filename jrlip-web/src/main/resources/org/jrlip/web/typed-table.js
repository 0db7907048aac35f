// The small tables that can be typed, for a user who has no file of them.
import { askUser } from "./dialog.js";
import { make } from "./dom.js";

const ROWS = 6;

export const TEMPLATES = {
  rates: {
    note: "A rate holds up to its distance; leave the last distance empty.",
    headers: ["up to", "per unit", "per unit distance"],
  },
  suppliers: {
    note: "A center buys from its cheapest supplier. Fill in the inbound rate too.",
    headers: ["supplier", "city", "unit cost"],
  },
  sizes: {
    note: "A center takes the cheapest size that holds its demand.",
    headers: ["size", "fixed cost", "capacity", "handling cost"],
  },
};

// Hands `take` the table as a CSV file, so that it is read and kept like any other.
export function typeTable(role, title, take) {
  const { note, headers } = TEMPLATES[role];
  const rows = Array.from({ length: ROWS }, (_, row) =>
    headers.map((header) =>
      make("input", { autocomplete: "off", ariaLabel: `${header}, row ${row + 1}` }),
    ),
  );
  const table = make(
    "table",
    { className: "typed" },
    make("tr", {}, ...headers.map((header) => make("th", { scope: "col" }, header))),
    ...rows.map((inputs) => make("tr", {}, ...inputs.map((input) => make("td", {}, input)))),
  );
  return askUser(title, [make("p", { className: "note" }, note), table], "Use this table", () => {
    const typed = rows
      .map((inputs) => inputs.map((input) => input.value.trim()))
      .filter((cells) => cells.join("") !== "");
    if (typed.length === 0) {
      throw new Error("Fill in at least one row.");
    }
    const lines = [headers, ...typed].map((cells) =>
      cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(","),
    );
    return take(new File([`${lines.join("\n")}\n`], `typed-${role}.csv`));
  });
}
