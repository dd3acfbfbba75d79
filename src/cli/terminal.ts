/** The streams and the environment of a run. `process` is one. */
export interface Terminal {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: { write(text: string): unknown; readonly isTTY?: boolean };
  readonly stderr: { write(text: string): unknown };
  readonly env: Readonly<Record<string, string | undefined>>;
}

const colours = { error: 31, warning: 33, info: 36, name: 1, faint: 2 };

/** Gives a text a colour, or leaves it as it is. */
export type Paint = (style: keyof typeof colours, text: string) => string;

/** Colour is for a terminal, or for FORCE_COLOR. NO_COLOR wins over both. */
export function painter({ stdout, env }: Terminal): Paint {
  const wanted = env.FORCE_COLOR ? !["0", "false"].includes(env.FORCE_COLOR) : stdout.isTTY && env.TERM !== "dumb";
  return wanted && !env.NO_COLOR ? (style, text) => `\x1b[${colours[style]}m${text}\x1b[0m` : (_, text) => text;
}

/** 0: no error. 1: errors in the headers, or warnings where those are to fail. 2: an input or the command line cannot be used. */
export type ExitCode = 0 | 1 | 2;

/** What a command runs with. */
export interface Context {
  readonly terminal: Terminal;
  readonly paint: Paint;
  /** The options that were given, each with its values. */
  readonly options: ReadonlyMap<string, readonly string[]>;
  /** Writes a line to standard output. */
  print(text: string): void;
  /** Writes a problem to standard error. */
  complain(text: string): void;
}
