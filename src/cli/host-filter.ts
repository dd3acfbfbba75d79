// The option --host.
import { nearest } from "../lint/mistakes/nearest.js";
import { hostName } from "../lint/report/hosts.js";
import { someHosts } from "../lint/report/phrases.js";

/** Picks messages by their host, and remembers the hosts that it was shown. */
export interface HostFilter {
  picks(host: string | undefined): boolean;
  /** A sentence for each wanted host that no message was for. */
  complaints(): string[];
}

function wantedName(text: string): string {
  const name = text.startsWith("-") ? undefined : hostName(text.trim());
  if (!name) throw new Error("--host needs a host's name, such as example.com");
  return name;
}

function hintFor(name: string, seen: readonly string[]): string {
  if (seen.length === 0) return "the input names no host";
  const below = seen.filter((host) => host.endsWith(`.${name}`));
  const near = below.length > 0 ? someHosts(below) : nearest(name, seen);
  return near ? `did you mean ${near}?` : `the input has ${someHosts(seen)}`;
}

/** The filter for some names or URLs. Without any, it picks every message. */
export function hostFilter(texts: readonly string[]): HostFilter {
  const wanted = new Set(texts.map(wantedName));
  const seen = new Set<string>();
  return {
    picks(host) {
      if (host) seen.add(host);
      return wanted.size === 0 || (host !== undefined && wanted.has(host));
    },
    complaints: () =>
      [...wanted]
        .filter((name) => !seen.has(name))
        .map((name) => `--host ${name} matches no message; ${hintFor(name, [...seen])}`),
  };
}
