import { askUser, field } from "./dialog.js";
import { button, byId, make, say, showReport } from "./dom.js";
import { shown } from "./plan.js";
import {
  adopt,
  ask,
  events,
  go,
  inputKey,
  isUnsaved,
  keyOf,
  mayDropWork,
  remember,
  state,
} from "./state.js";

// In the order in which they were ticked.
let ticked = [];

const path = (id) => `scenarios/${encodeURIComponent(id)}`;

async function compare() {
  const pair = ticked.join();
  byId("comparison").hidden = true;
  if (ticked.length === 2) {
    const { maps, tables } = await ask(
      `${path(ticked[0])}/against/${encodeURIComponent(ticked[1])}`,
    );
    if (pair === ticked.join()) {
      byId("comparison").hidden = false;
      if (byId("compared-maps").children.length === 0) {
        byId("compared-maps").append(make("div"), make("div"));
      }
      maps.forEach((map, side) => showReport(byId("compared-maps").children[side], map));
      showReport(byId("compared-tables"), tables);
    }
  }
}

async function open({ id, name }) {
  if (await mayDropWork(`Open “${name}”`)) {
    const { job, input } = await ask(`${path(id)}/open`, {});
    await adopt(input, { id, name });
    Object.assign(state, { job, solvedInput: inputKey() });
    remember();
    go("plan");
  }
}

function rename({ id, name }) {
  const input = make("input", { id: "new-name", value: name, maxLength: 80, required: true });
  return askUser("Rename the scenario", [field("Name", input)], "Rename", async () => {
    const renamed = await ask(`${path(id)}/name`, { name: input.value });
    if (state.scenario?.id === id) {
      state.scenario.name = renamed.name;
      remember();
    }
    await list();
  });
}

function remove({ id, name }) {
  return askUser(
    `Delete “${name}”?`,
    [make("p", {}, "Its files are deleted too.")],
    "Delete",
    async () => {
      await ask(path(id), undefined, "DELETE");
      if (state.scenario?.id === id) {
        Object.assign(state, { scenario: null, savedDraft: null });
        remember();
      }
      await list();
    },
  );
}

function item(scenario) {
  const { id, name, summary } = scenario;
  const onchange = ({ target }) => {
    ticked = [...ticked.filter((other) => other !== id), ...(target.checked ? [id] : [])].slice(-2);
    byId("scenario-list")
      .querySelectorAll("input")
      .forEach((box) => Object.assign(box, { checked: ticked.includes(box.value) }));
    return compare();
  };
  return make(
    "li",
    {},
    make(
      "label",
      {},
      make("input", { type: "checkbox", value: id, checked: ticked.includes(id), onchange }),
      make("span", {}, make("b", {}, name), make("span", { className: "note" }, summary)),
    ),
    ...Object.entries({ Open: open, Rename: rename, Delete: remove }).map(([verb, act]) =>
      button(verb, () => act(scenario), { ariaLabel: `${verb} ${name}` }),
    ),
  );
}

async function list() {
  const scenarios = await ask("scenarios");
  ticked = ticked.filter((id) => scenarios.some((scenario) => scenario.id === id));
  byId("scenario-list").replaceChildren(
    ...(scenarios.length > 0
      ? scenarios.map(item)
      : [make("li", { className: "note" }, "There are none yet. Give a plan a name to keep it.")]),
  );
  byId("all-scenarios").hidden = scenarios.length === 0;
  showReport(byId("scenario-table"), (await ask("scenario-table")).html);
  await compare();
}

async function save(wanted, replaced) {
  const { id, name } = await ask(
    `scenarios${replaced ? `?replace=${encodeURIComponent(replaced.id)}` : ""}`,
    { job: shown.job.id, name: wanted },
  );
  // What was changed since the plan was found is not in it.
  Object.assign(state, {
    scenario: { id, name },
    savedDraft: state.solvedInput === inputKey() ? keyOf(state.draft) : null,
  });
  remember();
  byId("scenario-name").value = "";
  say("saved", `Saved as “${name}”.`);
}

async function saveAs(name) {
  const namesake = (await ask("scenarios")).find(
    (scenario) => scenario.name.toLowerCase() === name.trim().toLowerCase(),
  );
  await (namesake === undefined
    ? save(name)
    : askUser(
        `Replace “${namesake.name}”?`,
        [make("p", {}, `It has ${namesake.summary}. This plan takes its place.`)],
        "Replace",
        () => save(name, namesake),
      ));
}

function showOpenScenario() {
  const { scenario } = state;
  say("open-scenario", scenario && `${scenario.name}${isUnsaved() ? " (changed)" : ""}`);
  say("replace", scenario && isUnsaved() ? `Replace “${scenario.name}”` : "");
  document.title = scenario ? `${scenario.name} · JR-LIP` : "JR-LIP";
}

byId("save").onsubmit = (event) => {
  event.preventDefault();
  return saveAs(byId("scenario-name").value);
};
byId("replace").onclick = () => saveAs(state.scenario.name);
events.addEventListener("show-scenarios", list);
events.addEventListener("changed", showOpenScenario);
