import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { fuzzHandler } from "../../../src/fuzz/index.js";

/** The error that a run must end in. */
export function failureOf(handler, options) {
  return fuzzHandler(handler, options).then(
    () => new Error("fuzzHandler found nothing"),
    (error) => error,
  );
}

/** The curl command in that error. */
export function commandIn({ message }) {
  const [, command] = /^ {2}(.*curl .*)$/m.exec(message) ?? [];
  if (!command) throw new Error(`There is no command in: ${message}`);
  return command;
}

/** Runs a command as a user would paste it, and gives what it prints. No proxy or settings file of the machine counts. */
export async function paste(command) {
  const { stdout } = await promisify(execFile)("sh", ["-c", command], { env: { PATH: process.env.PATH, HOME: "/" } });
  return stdout;
}
