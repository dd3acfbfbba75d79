import manifest from "../../package.json" with { type: "json" };
import { escaped } from "../lint/report/excerpt.js";
import { explain } from "./explain.js";
import { sizeLimit } from "./input.js";
import { lint } from "./lint.js";
import { parse } from "./parse.js";
import { type Context, type ExitCode, painter, type Terminal } from "./terminal.js";

const usage = `Usage:
  fieldline lint [FILE...|-] [OPTION]...
      Checks requests and responses, and shows each issue on its line.
      --security            also look for missing or weak protections
      --tolerant            make warnings of errors that harm no recipient
      --fail-on warning     exit with 1 for a warning too
      --host NAME           check only the messages of this host
      --ignore CODE|HEADER  leave out these issues
      --json                print every issue as JSON
  fieldline parse [FILE...|-] [--show-secrets]
      Prints the typed value of each header.
  fieldline explain NAME [VALUE] [--show-secrets]
      Prints a header's ABNF, and the parse tree of a value.
  fieldline explain CODE
      Says what an issue's code means, and how to mend it.
  fieldline --help | --version

A FILE holds up to ${sizeLimit} in one of these forms, which is detected:
  - "Name: value" lines, raw requests and responses, or headers as JSON
  - the output of curl (-i, -I, -v, --trace), Wget, HTTPie or PowerShell
  - a copy from a browser's network panel, or a HAR archive
  - a curl or PowerShell command, or a call of fetch; none is ever run
  - an .http file, or a _headers file of Netlify or Cloudflare Pages
Without a FILE, standard input is read. Credentials and cookie values are
masked.

Exit code: 0 no error, 1 errors in the headers, 2 unusable input.

Example: curl -sIL https://example.com | fieldline lint`;

interface Command {
  readonly run: (operands: readonly string[], context: Context) => ExitCode | Promise<ExitCode>;
  readonly options: readonly string[];
}

const commands = new Map<string, Command>([
  ["lint", { run: lint, options: ["--json", "--ignore", "--security", "--tolerant", "--fail-on", "--host"] }],
  ["parse", { run: parse, options: ["--show-secrets"] }],
  ["explain", { run: explain, options: ["--show-secrets"] }],
]);

/** The options that take a value, and what that is. */
const valueKinds = new Map([
  ["--ignore", "a code or a header's name"],
  ["--fail-on", "error or warning"],
  ["--host", "a host's name"],
]);

/** Takes the arguments apart. Unlike `parseArgs`, it leaves a header's value such as -1 an operand. */
function readArguments(args: readonly string[]): { operands: string[]; options: Map<string, string[]> } {
  const operands: string[] = [];
  const options = new Map<string, string[]>();
  const rest = [...args];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, name, attached] = /^(--[a-z][\w-]*|-[a-z]$)(?:=(.*))?$/is.exec(word) ?? [];
    if (word === "--") operands.push(...rest.splice(0));
    else if (!name) operands.push(word);
    else {
      const kind = valueKinds.get(name);
      const value = attached ?? (kind && rest.shift());
      if (kind && !value) throw new Error(`${name} needs ${kind}`);
      if (!kind && value !== undefined) throw new Error(`${name} takes no value`);
      options.set(name, [...(options.get(name) ?? []), ...(value?.split(",") ?? [])]);
    }
  }
  return { operands, options };
}

async function dispatch(args: readonly string[], terminal: Terminal, complain: Context["complain"]): Promise<ExitCode> {
  const { operands, options } = readArguments(args);
  const [name, ...rest] = operands;
  const print = (text: string): void => void terminal.stdout.write(`${text}\n`);
  const wantsHelp = options.has("--help") || options.has("-h") || name === "help";
  if (wantsHelp || options.has("--version")) {
    print(wantsHelp ? usage : manifest.version);
    return 0;
  }
  const command = commands.get(name ?? "");
  if (!command) throw new Error("expected lint, parse or explain; see fieldline --help");
  const unknown = [...options.keys()].find((option) => !command.options.includes(option));
  if (unknown) throw new Error(`${name} has no option ${unknown}; see fieldline --help`);
  return command.run(rest, { terminal, options, paint: painter(terminal), print, complain });
}

/** Runs a command line, and gives its exit code. Whatever goes wrong becomes one line on standard error. */
export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const complain = (text: string): void => void terminal.stderr.write(`fieldline: ${escaped(text)}\n`);
  try {
    if (args.length > 0) return await dispatch(args, terminal, complain);
    terminal.stderr.write(`${usage}\n`);
  } catch (error) {
    complain(error instanceof Error ? error.message : `${error}`);
  }
  return 2;
}
