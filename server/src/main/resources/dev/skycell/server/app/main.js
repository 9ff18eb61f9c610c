// Starts the page. model/ holds the project and talks to the server; panels/ and map/ show it.

import { byId } from "./dom.js";
import { showDroneHandles } from "./map/handles.js";
import { showOverlays } from "./map/overlays.js";
import { showSelection } from "./map/selection.js";
import { SiteMap } from "./map/site-map.js";
import { showTools } from "./map/tools.js";
import { showTrial } from "./map/trial.js";
import { showWelcome } from "./map/welcome.js";
import { ask, noticeOf, takeToken } from "./model/api.js";
import { checkFiles } from "./model/history.js";
import { resumeJob } from "./model/jobs.js";
import { keepPreviewFresh } from "./model/preview.js";
import { keepProbeFresh } from "./model/probe.js";
import { keepSceneFresh } from "./model/scene.js";
import { offered, update } from "./model/state.js";
import { keepStored, restore } from "./model/storage.js";
import { showAction } from "./panels/action.js";
import { showCommand } from "./panels/command.js";
import { showComparison } from "./panels/comparison.js";
import { showDownloads } from "./panels/downloads.js";
import { acceptFiles } from "./panels/drop.js";
import { showHeader } from "./panels/header.js";
import { showMessages } from "./panels/notices.js";
import { showResult } from "./panels/result.js";
import { showSettings } from "./panels/settings.js";
import { showSite } from "./panels/site.js";
import { showTabs } from "./panels/tabs.js";

async function start() {
  takeToken();
  Object.assign(offered, await ask("GET", "start"));
  const jobId = restore();
  await checkFiles();
  // If the server has gone, the next thing that the user does says so.
  addEventListener("focus", () => checkFiles().catch(() => {}));
  byId("app").hidden = false;

  keepSceneFresh();
  const map = new SiteMap(byId("map"), offered.tiles);
  showOverlays(map);
  showSelection();
  showTools(map);
  showDroneHandles(map);
  showTrial();
  showWelcome(map);

  showHeader();
  showMessages();
  showTabs();
  showSite();
  showSettings();
  showResult();
  showComparison();
  showDownloads();
  showCommand();
  showAction();
  acceptFiles();

  keepPreviewFresh();
  keepProbeFresh();
  if (jobId) await resumeJob(jobId);
  keepStored();
  addEventListener("unhandledrejection", ({ reason }) => update({ message: noticeOf(reason) }));
}

start().catch((error) => {
  byId("app").hidden = true;
  byId("locked").hidden = false;
  byId("locked-reason").textContent = noticeOf(error).message;
});
