// Has the server read the project after each change.

import { ask, noticeOf, oneAtATime } from "./api.js";
import { state, update, watch } from "./state.js";

/** @import {Preview} from "../types.js" */

export const readProject = oneAtATime(async () => {
  const { project, stamp } = state;
  /** @type {Preview} */
  const preview = await ask("POST", "preview", project).catch((error) => ({
    // The map and the lists stay, so that a slip in one setting does not blank the page.
    lists: [],
    ...state.preview,
    ready: false,
    missing: [],
    notices: [noticeOf(error)],
    command: "",
  }));
  update({ preview, previewStamp: stamp });
});

export const keepPreviewFresh = () => watch(["stamp"], readProject);
