import { button, make } from "./dom.js";

export const field = (label, control, note = "") =>
  make("label", { className: "field" }, make("span", {}, label), control, make("small", {}, note));

// Asks in a dialog, and says whether the user agreed. If `act` fails, the dialog stays and says why.
export function askUser(title, body, verb, act = () => {}) {
  const problem = make("p", { className: "problem", role: "alert", hidden: true });
  const agree = make("button", { className: "primary", id: "agree" }, verb);
  const form = make(
    "form",
    {},
    make("h2", {}, title),
    ...body,
    problem,
    make(
      "p",
      { className: "inline" },
      agree,
      button("Cancel", () => dialog.close(), { id: "cancel" }),
    ),
  );
  const dialog = make("dialog", { ariaLabel: title }, form);
  form.onsubmit = async (event) => {
    event.preventDefault();
    agree.disabled = true;
    try {
      await act();
      dialog.close("agreed");
    } catch (error) {
      Object.assign(problem, { textContent: error.message, hidden: false });
    }
    agree.disabled = false;
  };
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "agreed");
    };
  });
}
