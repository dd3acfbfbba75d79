// The parts that the diagrams use of two packages that have no types of their own.

declare module "abnf" {
  export type Element =
    | { readonly type: "alternation"; readonly alts: readonly Element[] }
    | { readonly type: "concatenation"; readonly elements: readonly Element[] }
    | { readonly type: "group"; readonly alt: Element }
    | { readonly type: "repetition"; readonly rep: { min: number; max: number | null }; readonly el: Element }
    | { readonly type: "range"; readonly first: number; readonly last: number }
    | { readonly type: "ruleref"; readonly name: string }
    // The package spells these two so.
    | { readonly type: "caseSensitveString" | "caseInsensitveString"; readonly str: string };

  export function parseString(
    text: string,
    source: string,
    utf16: boolean,
  ): { readonly defs: Readonly<Record<string, { readonly name: string; readonly def: Element }>> };
}

declare module "@prantlf/railroad-diagrams" {
  export interface Track {
    readonly width: number;
    /** How far below its entry the track is left. */
    readonly height: number;
    /** The room that it takes below its exit. */
    down: number;
  }

  const railroad: {
    ComplexDiagram(item: Track): { format(...padding: number[]): { toString(): string } };
    Sequence(...items: Track[]): Track;
    Stack(...items: Track[]): Track;
    Choice(straight: number, ...items: Track[]): Track;
    OneOrMore(item: Track, wayBack?: Track): Track;
    Terminal(text: string, options?: { title?: string }): Track;
    NonTerminal(text: string, options?: { href?: string }): Track;
    Comment(text: string): Track;
    Skip(): Track;
  };
  export default { default: railroad };
}
