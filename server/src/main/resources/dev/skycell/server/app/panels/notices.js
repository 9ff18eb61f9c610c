// Shows notices, with a link to each setting that they mention.

import { button, byId, make, refill } from "../dom.js";
import { state, update, watch } from "../model/state.js";
import { reveal } from "./tabs.js";
import { capitalised, labelOf } from "./words.js";

/** @import {Notice} from "../types.js" */

const ORDER = ["error", "warning", "note"];

/** Nobody sees the request, so of a place in it only the keys are shown. */
const PLACE_IN_REQUEST = /the request, line \d+, column \d+ \(([^)]*)\)/g;

/** @param {string} name a setting's */
export const settingLink = (name) => button(labelOf(name), () => reveal(name), "link");

/** @param {Notice} notice */
export const wordsOf = ({ parts }) =>
  parts.flatMap((part) =>
    typeof part === "string"
      ? [part.replaceAll(PLACE_IN_REQUEST, "$1")]
      : [settingLink(part.setting), part.value && ` ${part.value}`],
  );

/** @param {Notice} notice */
export const noticeView = (notice) =>
  make(
    "p",
    { className: `notice ${notice.severity}` },
    make("b", {}, `${capitalised(notice.severity)}: `),
    ...wordsOf(notice),
  );

/** @param {Notice[]} notices which are shown with the gravest first */
export const noticeViews = (notices) =>
  notices.toSorted((a, b) => ORDER.indexOf(a.severity) - ORDER.indexOf(b.severity)).map(noticeView);

/** Shows what came of the user's last action, until it is closed. */
export function showMessages() {
  watch(["message"], () => {
    const { message } = state;
    const close = button("Close", () => update({ message: null }));
    refill(byId("message"), message && noticeView(message), message && close);
  });
}
