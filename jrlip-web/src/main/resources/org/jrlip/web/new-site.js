// Adds a candidate site at a click on the plan's map.
import { askUser, field } from "./dialog.js";
import { byId, make } from "./dom.js";
import { shown, start } from "./plan.js";
import { events, state, withChanges } from "./state.js";

function arm(armed) {
  byId("add-site").ariaPressed = armed;
  byId("add-site-note").hidden = !armed;
  byId("map-holder").classList.toggle("placing", armed);
}

function askFor({ x, y }) {
  const input = (id, value = "") => make("input", { id, value, autocomplete: "off" });
  const [name, fixedCost, capacity] = [
    input("site-name", `New ${state.draft.changes.added.length + 1}`),
    input("site-fixed-cost"),
    input("site-capacity"),
  ];
  const body = [
    make(
      "p",
      { className: "note" },
      "It has the costs and sizes of the nearest candidate, but for what you fill in. The solver opens it only if that pays.",
    ),
    field("Name", name),
    field("Fixed cost", fixedCost),
    field("Capacity", capacity),
  ];
  const asked = askUser("Add a candidate site", body, "Add", () =>
    start(
      withChanges("added", [
        ...state.draft.changes.added,
        { name: name.value.trim(), x, y, fixedCost: fixedCost.value, capacity: capacity.value },
      ]),
    ),
  );
  name.select();
  return asked;
}

byId("add-site").onclick = () => arm(byId("add-site").ariaPressed !== "true");
byId("add-site-here").onclick = () => {
  arm(false);
  return askFor(shown.map.positionOf(shown.map.view.getCenter()));
};
events.addEventListener("map-click", ({ detail }) => {
  if (byId("add-site").ariaPressed === "true") {
    arm(false);
    askFor(detail);
  }
});
events.addEventListener("places", () => {
  arm(false);
  byId("add-site").hidden = shown.map === null || !shown.onMap.takesNewSites;
});
