import { byId, make, menu } from "./dom.js";
import { isOfTheForm, showDoubts } from "./doubts.js";
import { FIELDS, GROUPS } from "./fields.js";
import { solve } from "./plan.js";
import { events, go, preview, reread, setOption, state, valuesOf, withChanges } from "./state.js";

const UNIT_WORDS = { km: "kilometres", mi: "miles" };

// A limit that is typed takes the place of one from a curve. No measure is the number of centers.
function limits(option, measure) {
  const standard = measure === "" ? /open-sites$/ : measure.startsWith("beyond-") ? /^cover$/ : { "mean-distance": /^max-mean-distance$/, moves: /^max-moves$/ }[measure];
  return (standard instanceof RegExp ? standard : /^max-sum$/).test(option);
}

function control(name, field) {
  const onchange = ({ target }) => {
    setOption(name, field.yesNo ? (target.checked ? [""] : []) : target.value.split("\n").map((line) => line.trim()).filter((line) => line !== ""));
    state.draft = withChanges("adopted", state.draft.changes.adopted.filter(({ measure }) => !limits(name, measure)));
    return reread();
  };
  const properties = { id: `field-${name}`, onchange };
  return field.choices ? menu([["", field.empty], ...field.choices.map((value) => [value, UNIT_WORDS[value] ?? value])], "", properties)
    : field.lines ? make("textarea", { rows: 2, ...properties }) : make("input", { type: field.yesNo ? "checkbox" : "text", autocomplete: "off", ...properties });
}

function group({ title, note, folded, fields }) {
  const body = make("div", { className: "fields" }, ...Object.entries(fields).map(([name, field]) =>
    make("label", { className: field.yesNo ? "field yes-no" : "field" }, make("span", {}, field.label), control(name, field), make("small", { id: `unit-${name}` }))));
  return folded
    ? make("details", { className: "card" }, make("summary", {}, title, make("span", { className: "note in-use" })), body)
    : make("div", { className: "card", role: "group", ariaLabel: title }, make("h2", {}, title, make("span", { className: "note" }, note ? ` ${note}` : "")), body);
}

function showValues() {
  for (const [name, field] of Object.entries(FIELDS)) {
    const values = valuesOf(name);
    Object.assign(byId(`field-${name}`), field.yesNo ? { checked: values.length > 0 } : { value: field.choices ? (values[0] ?? "").toLowerCase() : values.join("\n") });
  }
}

function showReading() {
  const time = valuesOf("time-unit")[0] || preview?.timeUnit || "time unit";
  const distance = valuesOf("distance-unit")[0] || preview?.distanceUnit;
  const doubts = preview?.doubts.filter(isOfTheForm) ?? [];
  for (const [name, field] of Object.entries(FIELDS)) {
    const inTable = preview?.tables.some((table) => field.column in table.columns);
    Object.assign(byId(`field-${name}`), {
      placeholder: inTable ? "from your table" : field.empty ?? "",
      ariaInvalid: doubts.some((doubt) => doubt.error && doubt.fixes[0].name === name),
    });
    byId(`unit-${name}`).textContent = (field.unit ?? "").replace("{time}", time)
      .replace("{distance}", { mi: "mile", km: "km" }[distance] ?? "unit of distance").replace("{distances}", { mi: "miles", km: "km" }[distance] ?? "distance");
    if (preview?.understood[name] !== undefined) {
      byId(`unit-${name}`).prepend(make("b", {}, `Read as ${preview.understood[name]} `));
    }
  }
  for (const folded of byId("form").querySelectorAll("details")) {
    const used = [...folded.querySelectorAll("[id^=field-]")].filter((input) => valuesOf(input.id.slice("field-".length)).length > 0).length;
    folded.querySelector(".in-use").textContent = used === 0 ? "" : ` ${used} set`;
  }
  showDoubts("costs", doubts);
  const assumptions = (preview?.notes ?? []).filter((note) => !/ \((customers|sites|distances|demand|rates|suppliers|sizes|places)\): /.test(note)).map((note) => note.replace(/^[^:]*[/\\]/, ""));
  byId("notes").replaceChildren(...assumptions.map((note) => make("li", {}, note)));
}

byId("form").append(...GROUPS.map(group));
byId("form").onsubmit = async (event) => {
  event.preventDefault();
  await reread();
  if (preview === null || preview.doubts.some((doubt) => doubt.error && !isOfTheForm(doubt))) {
    go(preview === null ? "files" : "columns");
  } else if (preview.summary === "") {
    byId("costs-doubts").scrollIntoView({ block: "nearest" });
    byId("costs-doubts").querySelector("button")?.focus();
  } else {
    await solve(state.draft);
  }
};
["adopt", "options"].forEach((change) => events.addEventListener(change, showValues));
events.addEventListener("read", showReading);
showValues();
