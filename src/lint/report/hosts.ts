// The host that a message belongs to.
import { linesOf } from "../../headers/source.js";
import { absoluteUrl } from "../message.js";
import type { MessageHead } from "../reading/head.js";

/** The name in a host, with or without a port, or in a URL. It is in lower case and ASCII, as a URL has it. */
export function hostName(text: string): string | undefined {
  return (absoluteUrl(text) ?? absoluteUrl(`http://${text}`))?.hostname || undefined;
}

/** The name of the host that a request is for, where it tells. */
export function hostOf({ url, headers }: MessageHead): string | undefined {
  const [named] = [...linesOf(headers, ":authority"), ...linesOf(headers, "host")];
  return absoluteUrl(url)?.hostname || (named && hostName(named)) || undefined;
}
