// The control for one setting, which keeps in step with the project. The server checks its value.

import { make, option, refill } from "../dom.js";
import { edit } from "../model/history.js";
import { settingNamed, setValues, textOf } from "../model/settings.js";
import { state, watch } from "../model/state.js";
import { noticeViews } from "./notices.js";
import { labelOf, unitOf } from "./words.js";

/** @import {Setting} from "../types.js" */

/** The kinds whose form is not plain from their names, so an empty field shows it. */
const PATTERNED = ["numbers", "range", "texts", "pairs"];

/** @param {Setting} setting */
function controlFor({ kind, choices, repeats, unit, default: usual }) {
  if (kind === "choice") {
    const first = option("", usual ? `Default (${usual})` : "Default");
    return make("select", {}, first, ...choices.map((choice) => option(choice)));
  }
  const placeholder = usual ?? (PATTERNED.includes(kind) ? unit.toLowerCase() : "");
  return repeats
    ? make("textarea", { rows: 2, placeholder: `${placeholder}, one to a line`, spellcheck: false })
    : make("input", { placeholder, autocomplete: "off", spellcheck: false });
}

/** @param {string} name */
export function field(name) {
  const setting = settingNamed(name);
  const id = `setting-${name}`;
  const control = Object.assign(controlFor(setting), { id });
  control.dataset.setting = name;
  control.setAttribute("aria-describedby", `${id}-help ${id}-faults`);
  control.onchange = () => {
    const values = control.value.split("\n").map((line) => line.trim());
    edit((draft) => setValues(draft, name, values.filter(Boolean)));
  };

  let shown = "";
  watch(["project"], () => {
    const text = textOf(state.project, name);
    if (text === shown) return;
    // A scenario may hold what the list does not offer, such as an environment of its own.
    if (
      control instanceof HTMLSelectElement &&
      ![...control.options].some((o) => o.value === text)
    ) {
      control.append(Object.assign(option(text), { disabled: true }));
    }
    control.value = shown = text;
  });

  if (setting.key[0] === "radio" && name !== "radio") followPreset(control);

  const faults = make("div", { id: `${id}-faults` });
  watch(["preview"], () => {
    const errors = (state.preview?.notices ?? []).filter(
      ({ severity, settings }) => severity === "error" && settings[0] === name,
    );
    control.ariaInvalid = String(errors.length > 0);
    refill(faults, ...noticeViews(errors));
  });

  const unit = unitOf(setting);
  return make(
    "div",
    { className: "field" },
    make("label", { htmlFor: id }, labelOf(name), unit && make("small", {}, ` ${unit}`)),
    control,
    make("p", { className: "hint", id: `${id}-help` }, setting.help),
    faults,
  );
}

/**
 * The table's defaults are those of the default radio, so they are not shown beside another.
 *
 * @param {ReturnType<typeof controlFor>} control
 */
function followPreset(control) {
  const isList = control instanceof HTMLSelectElement;
  const usual = isList ? control.options[0].text : control.placeholder;
  watch(["project"], () => {
    const preset = textOf(state.project, "radio");
    const text = preset && preset !== settingNamed("radio").default ? `As ${preset} has it` : usual;
    if (isList) control.options[0].text = text;
    else control.placeholder = text;
  });
}
