// Draws a rule as a railroad diagram.
import library, { type Track } from "@prantlf/railroad-diagrams";
import { describeCharacters } from "./characters.js";
import type { Loop, Span, Syntax } from "./syntax.js";

// The package is CommonJS that was compiled from a module with a default export.
const { Choice, Comment, ComplexDiagram, NonTerminal, OneOrMore, Sequence, Skip, Stack, Terminal } = library.default;

/** In pixels: the width that a diagram has in the page's column, and what a branch or a box adds to its content. */
const columnWidth = 600;
const bendsWidth = 40;
const gapWidth = 20;

/** The id of the diagram of a rule. ABNF compares names without case. */
export const diagramId = (name: string): string => `rule-${name.toLowerCase()}`;

/** Text to be written as it stands is in quotes, which sets it apart from the description of a set. */
const quoted = (text: string): string => (text.includes('"') ? `'${text}'` : `"${text}"`);

function characters(spans: readonly Span[]): Track[] {
  return describeCharacters(spans).map((label) => Terminal(label.length === 1 ? quoted(label) : label));
}

/** Branches, of which the one at `straight` is on the main line. */
function anyOf(tracks: readonly Track[], straight = 0): Track {
  if (tracks.length === 1 && tracks[0]) return tracks[0];
  const choice = Choice(straight, ...tracks);
  // The library leaves no room for the further rows of the last branch.
  choice.down += tracks.at(-1)?.height ?? 0;
  return choice;
}

/** A sequence that is too wide goes on in another row. */
function inRows(tracks: readonly Track[], room: number): Track {
  const rows: Track[][] = [];
  let used = Infinity;
  for (const track of tracks) {
    const width = track.width + gapWidth;
    if (used + width > room) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push(track);
    used += width;
  }
  return rows.length > 1 ? Stack(...rows.map((row) => Sequence(...row))) : Sequence(...tracks);
}

function countOf({ min, max }: Loop): string | undefined {
  if (min === max) return `${min} times`;
  if (max === Infinity) return min > 1 ? `${min} or more` : undefined;
  return min > 1 ? `${min} to ${max} times` : `at most ${max}`;
}

function loop(syntax: Loop, room: number): Track {
  const count = countOf(syntax);
  // The way back runs from right to left.
  const separator = syntax.separator.toReversed().map((part) => draw(part, room));
  const wayBack = [...separator, ...(count ? [Comment(count)] : [])];
  return OneOrMore(draw(syntax.item, room), wayBack.length > 0 ? Sequence(...wayBack) : Skip());
}

function draw(syntax: Syntax, room: number): Track {
  switch (syntax.kind) {
    case "text":
      if (!syntax.text) return Skip();
      return Terminal(`${quoted(syntax.text)}${syntax.anyCase ? "i" : ""}`);
    case "characters":
      return anyOf(characters(syntax.spans));
    case "rule":
      return NonTerminal(syntax.name, { href: `#${diagramId(syntax.name)}` });
    case "sequence":
      return inRows(
        syntax.parts.map((part) => draw(part, room - gapWidth)),
        room,
      );
    case "choice":
      return anyOf(
        syntax.parts.flatMap((part) =>
          part.kind === "characters" ? characters(part.spans) : draw(part, room - bendsWidth),
        ),
      );
    case "optional":
      return anyOf([Skip(), draw(syntax.item, room - bendsWidth)], 1);
    case "loop":
      return loop(syntax, room - bendsWidth / 2);
  }
}

/** The diagram as SVG. It has no colours of its own, and the name of a rule links to that rule's diagram. */
export function railroadOf(syntax: Syntax): string {
  return ComplexDiagram(draw(syntax, columnWidth))
    .format(8, 2)
    .toString()
    .replaceAll("xlink:href", "href")
    .replace(/\n|<path d="M[\d. ]+h0"><\/path>/g, "");
}
