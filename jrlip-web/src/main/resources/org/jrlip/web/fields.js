// The form's fields: the input options, as the server declares them, and the time limit of a search.
import groups, { COLUMN_WORDS } from "./options.js";

groups.at(-1).fields = { "time-limit": { label: "Time limit", unit: "seconds", empty: "60" }, ...groups.at(-1).fields };

export const GROUPS = groups;

export const FIELDS = Object.assign({}, ...GROUPS.map((group) => group.fields));

export const columnWords = (field) => COLUMN_WORDS[field] ?? field.replaceAll("_", " ");
