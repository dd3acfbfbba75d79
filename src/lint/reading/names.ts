// What tells a header's name from another word, where the form does not.
import { headerByName } from "../../headers/registry.js";

/** Whether it is the name of a shipped header or of a pseudo-header. */
export function isKnownName(name: string): boolean {
  return headerByName(name) !== undefined || /^:(?:method|scheme|authority|path|protocol|status)$/.test(name);
}

/** Whether the name is known, or is words joined by hyphens, as X-Cache is. */
export function looksLikeName(name: string): boolean {
  return isKnownName(name) || /^[a-z][a-z\d]{0,24}-[\w-]{1,64}$/i.test(name);
}

/** Whether the line begins with such a name and a colon. */
export function looksLikeHeader(line: string): boolean {
  return looksLikeName(/^(:?[\w-]+):/.exec(line)?.[1] ?? "");
}
