/** A page that is made for the site. */
export interface Page {
  /** Where it stands in the site, such as "/header/accept.md". */
  readonly path: string;
  readonly text: string;
}

/** A page of these blocks of Markdown, with settings for VitePress in its frontmatter. */
export function page(path: string, blocks: readonly string[], settings: object = {}): Page {
  // JSON is YAML.
  return { path, text: `---\n${JSON.stringify(settings)}\n---\n\n${blocks.join("\n\n")}\n` };
}

/** A block of code, in a fence that is longer than any inside it. */
export function fenced(language: string, code: string): string {
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code.trimEnd()}\n${fence}`;
}

/** Many short links, set in columns. */
export function nameList(links: readonly (readonly [name: string, route: string])[]): string[] {
  return ['<div class="names">', links.map(([name, route]) => `- [${name}](${route})`).join("\n"), "</div>"];
}
