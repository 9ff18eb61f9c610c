// The side panel's three tabs.

import { byId } from "../dom.js";
import { state, update, watch } from "../model/state.js";

const TABS = ["site", "settings", "plan"];

export function showTabs() {
  TABS.forEach((tab, i) => {
    byId(`${tab}-tab`).onclick = () => update({ tab });
    byId(`${tab}-tab`).onkeydown = ({ key }) => {
      const step = { ArrowRight: 1, ArrowLeft: TABS.length - 1 }[key];
      if (!step) return;
      update({ tab: TABS[(i + step) % TABS.length] });
      byId(`${state.tab}-tab`).focus();
    };
  });
  watch(["tab"], () => {
    for (const tab of TABS) {
      byId(tab).hidden = tab !== state.tab;
      byId(`${tab}-tab`).ariaSelected = String(tab === state.tab);
      byId(`${tab}-tab`).tabIndex = tab === state.tab ? 0 : -1;
    }
  });
}

/**
 * Brings a setting's control into view, and focuses it.
 *
 * @param {string} name
 */
export function reveal(name) {
  // The Site tab has a better control for some settings, and comes first.
  const control = document.querySelector(`[data-setting="${CSS.escape(name)}"]`);
  if (!(control instanceof HTMLElement)) return;
  update({ tab: control.closest("[role=tabpanel]")?.id });
  control.closest("details")?.setAttribute("open", "");
  control.closest(".field")?.removeAttribute("hidden");
  control.scrollIntoView({ block: "center" });
  control.focus({ preventScroll: true });
}
