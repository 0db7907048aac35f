import { byId } from "./dom.js";
import { adopt, ask, events, reread, state } from "./state.js";
import { startFiles } from "./files.js";
import "./columns.js";
import "./form.js";
import "./input-map.js";
import "./whatif.js";
import "./new-site.js";
import "./tradeoff.js";
import "./scenarios.js";

function showScreen() {
  const screens = [...document.querySelectorAll("[data-screen]")];
  const shown = screens.find((screen) => `#${screen.dataset.screen}` === location.hash) ?? screens[0];
  screens.forEach((screen) => Object.assign(screen, { hidden: screen !== shown }));
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${shown.dataset.screen}` ? "step" : null;
  }
  byId("alert").hidden = true;
  scrollTo(0, 0);
  shown.querySelector("h1").focus({ preventScroll: true });
  events.dispatchEvent(new Event(`show-${shown.dataset.screen}`));
}

// Every refusal that no screen has a better place for ends here.
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  byId("alert").firstElementChild.textContent = event.reason.message;
  byId("alert").hidden = false;
});
byId("alert").lastElementChild.onclick = () => Object.assign(byId("alert"), { hidden: true });
addEventListener("hashchange", showScreen);
events.addEventListener("go", ({ detail }) => {
  history.pushState(null, "", `#${detail}`);
  showScreen();
});

const start = await ask("start");
byId("folder").textContent = start.folder;
startFiles(start.mostBytes);
const fromCommandLine = state.files.length === 0 && start.first.files?.length > 0;
if (fromCommandLine) {
  history.replaceState(null, "", "#columns");
}
showScreen();
await (fromCommandLine ? adopt(start.first) : reread());
