// Shows the command that plans the same project.

import { byId } from "../dom.js";
import { notice } from "../model/api.js";
import { attempt, state, update, watch } from "../model/state.js";

export function showCommand() {
  watch(["preview"], () => {
    byId("command-section").hidden = !state.preview?.ready;
    byId("command").textContent = state.preview?.command ?? "";
  });
  byId("copy").onclick = () =>
    attempt(async () => {
      await navigator.clipboard.writeText(state.preview?.command ?? "");
      update({ message: notice("note", "The command is copied.") });
    });
}
