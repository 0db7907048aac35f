/* global L, NetworkMap, textElement */
// The map before solving, with the rows whose place deserves a look.
import { addEdit } from "./data.js";
import { button, byId, make } from "./dom.js";
import { ask, events, inputKey, preview, state } from "./state.js";

let map = null;
let drawnInput = null;

const choose = ({ table, row, column, label }, spot) =>
  addEdit({
    table,
    row,
    column,
    text: spot.text,
    label: `${label} is ${spot.label.replace(/ \([\d,]+ people\)$/, "")} (${table}, row ${row})`,
  });

function marker(flag, spot) {
  const canChoose = flag.column > 0;
  const pin = L.circleMarker(map.toLatLng(spot.x, spot.y), {
    pane: "markerPane",
    radius: 10,
    weight: 3,
    color: flag.blocks ? "#a3261c" : "#b36b00",
    fillOpacity: spot.taken ? 0.3 : 0.05,
    dashArray: spot.taken ? null : "3 5",
    bubblingMouseEvents: false,
  });
  pin.bindTooltip(
    textElement(canChoose ? `Click to take ${spot.label}` : `${flag.label} ${flag.why}`),
  );
  return pin.on("click", () => canChoose && choose(flag, spot));
}

function item(flag) {
  const zoom = () =>
    map.fit(
      flag.spots.map(({ x, y }) => map.view.project(map.toLatLng(x, y), 0)),
      6,
    );
  const choices =
    flag.column === 0
      ? []
      : flag.spots.map((spot) =>
          button(spot.label, () => choose(flag, spot), { className: "fix choice" }),
        );
  return make(
    "li",
    { className: flag.blocks ? "problem" : "warning" },
    make("b", {}, flag.label),
    ` (${flag.table}, row ${flag.row}) ${flag.why}. `,
    map !== null && flag.spots.length > 0
      ? button("Show", zoom, { className: "fix", ariaLabel: `Show ${flag.label} on the map` })
      : "",
    ...choices,
  );
}

async function show() {
  const input = preview === null ? null : inputKey();
  if (location.hash !== "#columns" || input === drawnInput) {
    return;
  }
  drawnInput = input;
  const { places, flags, more } = input === null ? { flags: [] } : await ask("map", state.draft);
  if (input !== drawnInput) {
    return;
  }
  map?.view.remove();
  map = null;
  byId("input-places").hidden = !places?.drawn && flags.length === 0;
  const element = make("div", {
    className: "map",
    role: "region",
    ariaLabel: "Map of your places",
  });
  byId("input-map").replaceChildren(places?.drawn ? element : "");
  if (places?.drawn) {
    map = new NetworkMap(element, places);
    map.update({ unused: !map.hasManySites() });
    flags.forEach((flag) => flag.spots.forEach((spot) => marker(flag, spot).addTo(map.view)));
  }
  byId("input-flags").replaceChildren(
    ...(flags.length === 0
      ? [make("li", { className: "note" }, "No place looks odd, and no town is in doubt.")]
      : flags.map(item)),
    more > 0 ? make("li", { className: "note" }, `And ${more} more, once these are settled.`) : "",
  );
}

["read", "show-columns"].forEach((name) => events.addEventListener(name, show));
