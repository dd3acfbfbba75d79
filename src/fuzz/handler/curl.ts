// A request as a command for a POSIX shell.
import { hasLine, headersOf } from "./lines.js";
import type { Line, Settings } from "./options.js";

/** A longer body would bury the rest of the command. */
const longestBodyShown = 4096;

/** Whether the text survives a terminal, a clipboard and a shell as the same bytes. */
function isPlain(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command that prints each character of the text as one byte. */
function printed(text: string): string {
  const octal = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return `printf ${quoted(text.replace(/^-|[^ -~]|[%\\!]/g, octal))}`;
}

/** To curl, `Name:` means that the header is left out, and `Name;` that it is empty. */
function headerOption([name, value]: Line): string {
  const line = value === "" ? `${name};` : `${name}: ${value}`;
  return `-H ${isPlain(line) ? quoted(line) : `"$(${printed(line)})"`}`;
}

/** curl sends only the first of several Host lines. Joined, they are what the handler saw. */
function withOneHost(lines: readonly Line[]): readonly Line[] {
  const host = headersOf(lines).get("host");
  return host === null ? lines : [["Host", host], ...lines.filter(([name]) => name.toLowerCase() !== "host")];
}

function methodOptions({ method, body }: Settings): string[] {
  if (method === "HEAD") return ["--head"];
  if (method === (body ? "POST" : "GET")) return [];
  return [`-X ${/^[A-Z]+$/.test(method) ? method : quoted(method)}`];
}

/** The command with the body added to it. */
function withBody(command: string, body: Uint8Array): string {
  if (body.length > longestBodyShown) return `${command} --data-binary @body # a file with your ${body.length} bytes`;
  const text = String.fromCharCode(...body);
  return isPlain(text) ? `${command} --data-raw ${quoted(text)}` : `${printed(text)} | ${command} --data-binary @-`;
}

/** A curl command that sends these lines, and no others but Host and the framing. */
export function curlCommand(lines: readonly Line[], settings: Settings): string {
  const { url, body } = settings;
  const addedByCurl = ["Accept", "User-Agent", ...(body ? ["Content-Type"] : [])];
  const command = [
    "curl -i",
    ...(/[[\]{}]/.test(url.href) ? ["--globoff"] : []),
    ...methodOptions(settings),
    quoted(url.href),
    ...withOneHost(lines).map(headerOption),
    ...addedByCurl.filter((name) => !hasLine(lines, name.toLowerCase())).map((name) => `-H '${name}:'`),
  ].join(" ");
  return body ? withBody(command, body) : command;
}
