// Takes files that are dropped anywhere on the page, or picked in a dialog.

import { byId, inputById } from "../dom.js";
import { addFiles } from "../model/files.js";

/** @import {Layer} from "../model/layers.js" */

/** @type {Layer | undefined} */
let pickingFor;

/** @param {Layer} [layer] where the files belong; by default, where the server guesses */
export function pickFiles(layer) {
  pickingFor = layer;
  byId("picker").click();
}

export function acceptFiles() {
  const picker = inputById("picker");
  picker.onchange = () => {
    addFiles([...(picker.files ?? [])], pickingFor);
    picker.value = "";
    pickingFor = undefined;
  };
  const veil = byId("drop-veil");
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    veil.hidden = false;
  });
  addEventListener("dragleave", ({ relatedTarget }) => {
    if (!relatedTarget) veil.hidden = true;
  });
  addEventListener("drop", (event) => {
    veil.hidden = true;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    addFiles([...event.dataTransfer.files]);
  });
}
