// The page's end of the line to its worker.
// The worker's code is inlined, so that starting it anew makes no request.
import AnalysisWorker from "../analysis/worker.ts?worker&inline";
import type { Answer, Progress, Questions } from "../shapes.js";

/** Asks a worker. */
export interface Checker {
  ask<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<Awaited<ReturnType<Questions[Name]>>>;
  /** Ends the worker and all its work. Open questions get no answer, and the next one starts a new worker. */
  stop(): void;
}

/** A checker, which starts its worker at the first question. `onFailure` is called in place of an answer. */
export function createChecker(onProgress: (progress: Progress) => void, onFailure: (reason: string) => void): Checker {
  const waiting = new Map<number, (value: never) => void>();
  let worker: Worker | undefined;
  let lastId = 0;

  function stop(): void {
    worker?.terminate();
    worker = undefined;
    waiting.clear();
  }

  function fail(reason: string): void {
    stop();
    onFailure(reason);
  }

  function receive(answer: Answer): void {
    if ("progress" in answer) onProgress(answer.progress);
    else if (answer.failure) fail(answer.failure);
    else {
      // A message has no type. The worker answers each question as `Questions` says.
      waiting.get(answer.id)?.(answer.value as never);
      waiting.delete(answer.id);
    }
  }

  function start(): Worker {
    const started = new AnalysisWorker();
    started.onmessage = ({ data }: MessageEvent<Answer>) => started === worker && receive(data);
    started.onerror = () => started === worker && fail("the worker did not run");
    return started;
  }

  return {
    ask: (name, ...args) =>
      new Promise((resolve) => {
        worker ??= start();
        waiting.set(++lastId, resolve);
        worker.postMessage({ id: lastId, name, args });
      }),
    stop,
  };
}
