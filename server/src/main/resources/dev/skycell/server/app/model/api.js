// Calls the server.

/** @import {Notice} from "../types.js" */

const TOKEN = "skycell.token";

/** What the server refused, or that it did not answer. */
export class Refusal extends Error {
  /**
   * @param {Notice} notice
   * @param {number} status 0 if there was no answer
   */
  constructor(notice, status) {
    super(notice.message);
    this.notice = notice;
    this.status = status;
  }
}

/** @type {(severity: Notice["severity"], message: string) => Notice} */
export const notice = (severity, message) => ({
  severity,
  message,
  settings: [],
  parts: [message],
});

/** @param {unknown} error */
export const noticeOf = (error) =>
  error instanceof Refusal ? error.notice : notice("error", String(error));

/** Moves the token from the address to this tab's storage, so that no screenshot shows it. */
export function takeToken() {
  const inAddress = () => new URLSearchParams(location.hash.slice(1)).get("token");
  const token = inAddress();
  if (token) {
    sessionStorage.setItem(TOKEN, token);
    history.replaceState(null, "", location.pathname);
  }
  // The address of a restarted server differs only in its token, which by itself loads nothing.
  addEventListener("hashchange", () => inAddress() && location.reload());
  if (!sessionStorage.getItem(TOKEN)) {
    throw new Refusal(notice("error", "This address has no token."), 401);
  }
}

/**
 * @param {string} method
 * @param {string} route under /api/v1
 * @param {Blob | object} [body]
 * @throws {Refusal}
 */
export async function request(method, route, body) {
  const isFile = body instanceof Blob;
  const response = await fetch(`/api/v1/${route}`, {
    method,
    headers: {
      Authorization: `Bearer ${sessionStorage.getItem(TOKEN)}`,
      "Content-Type": isFile ? "application/octet-stream" : "application/json",
    },
    body: isFile ? body : JSON.stringify(body),
  }).catch(() => {
    const text = "The server does not answer. Check that skycell serve is still running.";
    throw new Refusal(notice("error", text), 0);
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => null);
  const { status } = response;
  throw new Refusal(answer?.error ?? notice("error", `The server answered ${status}.`), status);
}

/** @type {(method: string, route: string, body?: Blob | object) => Promise<any>} */
export const ask = async (method, route, body) => (await request(method, route, body)).json();

/** @type {(name: string, method: string, route: string, body?: object) => Promise<void>} */
export async function download(name, method, route, body) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await request(method, route, body)).blob());
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Returns a function that runs a task, one run at a time. Calls that come during a run lead to one
 * more run, so a quick hand never builds a queue at the server.
 *
 * @param {() => Promise<void>} task
 */
export function oneAtATime(task) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    try {
      while (wanted) {
        wanted = false;
        await task();
      }
    } finally {
      running = false;
    }
  };
}
