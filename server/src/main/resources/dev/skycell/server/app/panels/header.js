// The bar at the top: the project as a whole, undo and redo.

import { byId, inputById, isTyping } from "../dom.js";
import { openBlank, saveProject } from "../model/files.js";
import { isBlank, redo, undo } from "../model/history.js";
import { offered, state, watch } from "../model/state.js";
import { pickFiles } from "./drop.js";

export function showHeader() {
  byId("version").textContent = offered.version;
  byId("new").onclick = openBlank;
  byId("open").onclick = () => pickFiles();
  byId("save").onclick = saveProject;
  byId("undo").onclick = undo;
  byId("redo").onclick = redo;
  watch(["project"], () => {
    inputById("save").disabled = inputById("new").disabled = isBlank(state.project);
    inputById("undo").disabled = state.past.length === 0;
    inputById("redo").disabled = state.future.length === 0;
  });
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || isTyping(event) || !["z", "y"].includes(key)) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) redo();
    else undo();
  });
}
