// The lists of edits and what-ifs, each with its Undo. They show the draft, so they are right during a search too.
import { setEdits } from "./data.js";
import { button, byId, make } from "./dom.js";
import { shown, solve } from "./plan.js";
import { events, state, withChanges } from "./state.js";

export const RULES = { REQUIRED: "required", EXCLUDED: "excluded", FREE: "" };

// Solves with one entry of the draft's sites or moves set, or with it taken out.
export async function click(kind, id, value) {
  const entries = [
    ...Object.entries(state.draft[kind]).filter(([other]) => other !== id),
    ...(value === undefined ? [] : [[id, value]]),
  ];
  await solve({ ...state.draft, [kind]: Object.fromEntries(entries) });
  byId("what-if").focus({ preventScroll: true });
}

const item = (text, undo) =>
  make(
    "li",
    {},
    make("span", {}, text),
    button("Undo", undo, { className: "fix", ariaLabel: `Undo: ${text}` }),
  );

const without = (kind, change) =>
  state.draft.changes[kind].filter((other) => JSON.stringify(other) !== JSON.stringify(change));

function editItems() {
  const { edits } = state.draft.changes;
  return edits.map((edit, index) =>
    item(edit.label, () => setEdits(edits.filter((_, other) => other !== index))),
  );
}

function whatIfItems({ places, siteIds, customerIds }) {
  const { sites, moves, changes } = state.draft;
  const site = (id) => places.sites.labels[siteIds.indexOf(id)] ?? id;
  return [
    ...changes.added.map((added) =>
      item(`New site ${added.name}`, () => solve(withChanges("added", without("added", added)))),
    ),
    ...changes.adopted.map((point) =>
      item(point.label, () => solve(withChanges("adopted", without("adopted", point)))),
    ),
    ...Object.entries(sites).map(([id, rule]) =>
      item(`${site(id)} is ${RULES[rule] || "free"}`, () => click("sites", id)),
    ),
    ...Object.entries(moves).map(([id, to]) =>
      item(`${places.customers.labels[customerIds.indexOf(id)] ?? id} goes to ${site(to)}`, () =>
        click("moves", id),
      ),
    ),
  ];
}

let listed = null;

function show() {
  // Lists that are drawn again would lose the focus.
  const now = JSON.stringify([state.draft, shown.onMap?.job]);
  if (now !== listed) {
    listed = now;
    byId("edits").replaceChildren(...editItems());
    byId("edits-card").hidden = state.draft.changes.edits.length === 0;
    byId("clicks").replaceChildren(
      ...editItems(),
      ...(shown.onMap === null ? [] : whatIfItems(shown.onMap)),
    );
  }
}

["changed", "places"].forEach((name) => events.addEventListener(name, show));
