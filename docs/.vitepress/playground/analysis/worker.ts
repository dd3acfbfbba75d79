// The worker, which holds the input and answers the page's questions about it.
import { pageOf } from "../limits.js";
import type { Answer, Progress, Question, Report, Switches } from "../shapes.js";
import { check } from "./check.js";
import type { Checked } from "./text.js";

/** The least time between two reports of progress, in milliseconds. */
const pause = 80;

let checked: Checked | undefined;
let queue = Promise.resolve();

const send = (answer: Answer): void => self.postMessage(answer);

async function read(input: string | Blob, switches: Switches): Promise<Report> {
  let last = { at: performance.now(), hasTotal: false };
  const tell = (progress: Progress): void => {
    const now = { at: performance.now(), hasTotal: progress.total !== undefined };
    if (now.at - last.at < pause && now.hasTotal === last.hasTotal) return;
    last = now;
    send({ progress });
  };
  checked = undefined;
  checked = await check(input, switches, tell);
  return checked.report;
}

function answer({ name, args }: Question): unknown {
  switch (name) {
    case "read":
      return read(...args);
    case "findings":
      return checked?.findings?.(...args) ?? pageOf([], 0);
    case "entries":
      return checked?.entries?.(...args) ?? pageOf([], 0);
    case "open":
      return checked?.open?.(...args);
    case "explain":
      return checked?.explain?.(...args);
  }
}

self.addEventListener("message", ({ data }: MessageEvent<Question>) => {
  // Reading a file waits, and the questions after it are about that file.
  queue = queue
    .then(async () => send({ id: data.id, value: await answer(data) }))
    // An error's message may quote the input.
    .catch((error: unknown) => send({ id: data.id, failure: error instanceof Error ? error.name : "Error" }));
});
