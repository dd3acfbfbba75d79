// The words that stand around findings and headers, wherever they are shown.
import type { HeaderFacts } from "../../headers/header.js";
import type { Fold } from "./outline.js";

const maxHosts = 3;

/** A number and its noun, such as "2 errors". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few of some hosts, and how many more there are. */
export function someHosts(hosts: readonly string[]): string {
  const more = hosts.length - maxHosts;
  return hosts.slice(0, maxHosts).join(", ") + (more > 0 ? ` and ${counted(more, "more host")}` : "");
}

/** How often a finding occurs in an archive, and where first. */
export function firstEntry(count: number, entry: number): string {
  return `${count > 1 ? `${count} times, first in` : "in"} entry ${entry}`;
}

/** How many findings a fold stands for, and where they are. It is empty for a single finding in a text. */
export function extentOf({ first: { entry }, count, hosts, isUniform }: Fold): string {
  return [
    entry !== undefined && firstEntry(isUniform ? count : 1, entry),
    entry === undefined && isUniform && count > 1 && `${count} times`,
    !isUniform && `${count - 1} more of this kind`,
    hosts.length > 0 && `on ${someHosts(hosts)}`,
  ]
    .filter(Boolean)
    .join("; ");
}

/** The number of messages, and of findings of each severity. */
export type Totals = Record<"messages" | "error" | "warning" | "info", number>;

/** The totals in a line, such as "1 message: 2 errors, 0 warnings, 1 info". */
export function describeTotals({ messages, error, warning, info }: Totals): string {
  const infos = info ? `, ${info} info` : "";
  return `${counted(messages, "message")}: ${counted(error, "error")}, ${counted(warning, "warning")}${infos}`;
}

/** Where a header is defined, where it belongs, and what several lines of it mean. */
export function factsOf({ reference, direction, lines, deprecated }: HeaderFacts): string {
  const repeats = {
    single: "one line",
    unique: "one line",
    list: "lines form one list",
    separate: "a value on each line",
  };
  return [
    reference,
    direction ? `in ${direction}s` : "in requests and responses",
    repeats[lines],
    deprecated && "deprecated",
  ]
    .filter(Boolean)
    .join("; ");
}
