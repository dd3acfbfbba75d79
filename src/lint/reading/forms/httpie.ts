// HTTPie prints messages as they are sent, but sorts the headers and lays the body out anew.
import { ContentLength } from "../../../headers/shipped.js";
import type { MessageHead } from "../head.js";

const remark = /NOTE:\W+binary\W+data\W+not\W+shown|^Elapsed time: [\d.]+s/m;
const indented = /^(?:[[{][ \r]*\n(?: |\xc2\xa0){4}|<.*\n(?:<.*\n){0,4} {2}<)/;

/** Whether the body is as HTTPie shows it, so that its size says nothing of the one that was sent. */
export function isHttpieLayout({ headers }: MessageHead, body: string): boolean {
  const isSorted = headers.every(([name], index) => name >= (headers[index - 1]?.[0] ?? ""));
  if (!isSorted) return false;
  if (remark.test(body)) return true;
  if (!indented.test(body)) return false;
  // White space and an XML declaration are all that HTTPie adds, so a length below the rest is wrong in any layout.
  const least = body.replace(/^<\?xml.*\?>|[ \t\r\n]+|\xc2\xa0/g, "").length;
  return (ContentLength.safeGet(headers).value ?? 0) >= least;
}
