import { addEdit } from "./data.js";
import { askUser, field } from "./dialog.js";
import { capitalised, make, menu } from "./dom.js";
import { FIELDS, columnWords } from "./fields.js";
import { ask, state, valuesOf } from "./state.js";

// A deviation is not among them, since it goes with its demand.
const AMOUNTS = /^demand$|cost$|^capacity$|^per_unit/;

export const amountsOf = (table) => Object.keys(table.columns).filter((name) => AMOUNTS.test(name));

// A column that the form replaces has no effect, whatever is done to it.
export function overriddenNote(table, name) {
  const option =
    table.role === "sizes"
      ? undefined
      : Object.keys(FIELDS).find((key) => FIELDS[key].column === name && valuesOf(key).length > 0);
  return name === undefined || option === undefined
    ? ""
    : `“${FIELDS[option].label}” in the form replaces this column. Empty that field first.`;
}

export function scaleColumn(table) {
  const column = menu(
    amountsOf(table).map((name) => [name, capitalised(columnWords(name))]),
    amountsOf(table)[0],
    { id: "scale-column" },
  );
  const percent = make("input", {
    id: "scale-percent",
    required: true,
    autofocus: true,
    autocomplete: "off",
  });
  const value = make("select", { id: "scale-value" });
  const valueField = Object.assign(field("is", value), { hidden: true });
  const showValues = async () => {
    value.replaceChildren();
    valueField.hidden = where.value === "0";
    const asked = where.value;
    const { values, more } = valueField.hidden
      ? { values: [], more: 0 }
      : await ask("values", {
          draft: state.draft,
          table: table.role,
          text: "",
          column: Number(asked),
        });
    if (asked === where.value) {
      value.replaceChildren(
        ...values.map(({ text, rows }) =>
          make(
            "option",
            { value: text },
            `${text || "(empty)"}, in ${rows} ${rows === 1 ? "row" : "rows"}`,
          ),
        ),
      );
      if (more > 0) {
        const text = `${more.toLocaleString("en-US")} more are not listed: filter by a column of groups`;
        value.append(make("option", { disabled: true }, text));
      }
    }
  };
  const where = menu(
    [
      ["0", "All rows"],
      ...table.headers.map((header, index) => [
        `${index + 1}`,
        `Those where ${header || `column ${index + 1}`}`,
      ]),
    ],
    "0",
    { id: "scale-where", onchange: showValues },
  );
  const body = [
    field("Column", column),
    field("Change in percent", percent, "as in 10 or -5"),
    field("Rows", where),
    valueField,
  ];
  return askUser(`Scale a column of the ${table.role}`, body, "Scale", () => {
    if (overriddenNote(table, column.value) !== "") {
      throw new Error(overriddenNote(table, column.value));
    }
    const typed = percent.value.replace("%", "").trim();
    const withDeviation = column.value === "demand" && "demand_std_dev" in table.columns;
    const rows =
      where.value === "0"
        ? `in all rows of the ${table.role}`
        : `where ${table.headers[where.value - 1]} is ${value.value || "empty"}`;
    return addEdit({
      table: table.role,
      columns: [column.value, ...(withDeviation ? ["demand_std_dev"] : [])].map(
        (name) => table.columns[name],
      ),
      percent: typed,
      where: Number(where.value),
      value: value.value,
      label: `${capitalised(columnWords(column.value))}${withDeviation ? " and its deviation" : ""} ${/^[\d.,]/.test(typed) ? "+" : ""}${typed}% ${rows}`,
    });
  });
}
