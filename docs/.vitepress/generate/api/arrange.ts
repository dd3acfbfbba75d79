// Arranges what TypeDoc found into the pages of the reference. Each module of its project becomes a page.
import {
  Comment,
  DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  ReflectionGroup,
  ReflectionKind,
} from "typedoc";
import { entryPoints } from "../../../../scripts/entry-points.js";
import type { HeaderEntry } from "../../../../scripts/header-entries.js";
import { headerRoute } from "../../routes.js";
import { bySubject } from "../subjects.js";

/** A page of the reference. */
export interface ApiPage {
  readonly module: DeclarationReflection;
  readonly title: string;
}

/** All its pages. */
export interface ApiPages {
  readonly entryPoints: readonly ApiPage[];
  /** The headers, by subject. */
  readonly subjects: readonly ApiPage[];
  readonly unexported: ApiPage;
}

/** TypeDoc's name for a group whose members stand directly under the page's title. */
const noHeading = "none";

const groups: readonly (readonly [title: string, kinds: ReflectionKind])[] = [
  ["Functions", ReflectionKind.Function],
  ["Classes", ReflectionKind.Class],
  ["Constants", ReflectionKind.Variable],
  ["Types", ReflectionKind.Interface | ReflectionKind.TypeAlias],
  ["Also exported here", ReflectionKind.Reference],
];

const isType = (member: Reflection): boolean => member.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias);
const comment = (text: string): Comment => new Comment([{ kind: "text", text }]);

/** Whether this is the type of a name that is also a value, as the name of every header is. */
export function isTypeOfValue(member: DeclarationReflection): boolean {
  const siblings = member.parent?.isDeclaration() ? (member.parent.children ?? []) : [];
  return isType(member) && siblings.some((other) => other.name === member.name && !isType(other));
}

/** Makes these the members of a page. Their order decides the anchors, so a value comes before its type. */
function fill(module: DeclarationReflection, members: readonly DeclarationReflection[]): DeclarationReflection[] {
  const sorted = members.toSorted((a, b) => a.name.localeCompare(b.name, "en") || +isType(a) - +isType(b));
  for (const member of sorted) member.parent = module;
  module.children = sorted;
  module.childrenIncludingDocuments = sorted;
  return sorted;
}

function addModule(project: ProjectReflection, name: string, introduction: string): DeclarationReflection {
  const module = new DeclarationReflection(name, ReflectionKind.Module, project);
  module.comment = comment(introduction);
  project.registerReflection(module, undefined, undefined);
  project.addChild(module);
  return module;
}

function group(title: string, module: DeclarationReflection, members: DeclarationReflection[]): ReflectionGroup {
  return Object.assign(new ReflectionGroup(title, module), { children: members });
}

/** TypeDoc gives a header's value and its type the same comment. Each gets its own, and a link to the header's page. */
function linkToHeader(member: DeclarationReflection, { header }: HeaderEntry): void {
  const link = `[${header.name}](${headerRoute(header.name)}.md`;
  if (isType(member)) member.comment = comment(`The value of ${link}#value).`);
  else member.comment?.summary.push({ kind: "text", text: ` See ${link}) for its syntax.` });
}

/** Moves the headers out of the main entry point, which would be too long with them, to a page for each subject. */
function subjectPages(main: DeclarationReflection, entries: readonly HeaderEntry[]): ApiPage[] {
  return bySubject(entries).map((subject) => {
    const module = addModule(
      main.project,
      `headers/${subject.folder}`,
      "Import these headers from `fieldline`. Each name is a [`Header`](/api/fieldline.md#header), and also the type of its value.",
    );
    const members = subject.entries.flatMap((entry) => {
      const named = main.children?.filter(({ name }) => name === entry.exported) ?? [];
      for (const member of named) linkToHeader(member, entry);
      return named;
    });
    module.groups = [group(noHeading, module, fill(module, members))];
    return { module, title: subject.title };
  });
}

function entryPointPage(module: DeclarationReflection, specifier: string): ApiPage {
  module.name = specifier.replace("fieldline/", "");
  const members = fill(module, module.children?.filter(({ parent }) => parent === module) ?? []);
  module.groups = groups
    .map(([title, kinds]) =>
      group(
        title,
        module,
        members.filter((member) => member.kindOf(kinds)),
      ),
    )
    .filter(({ children }) => children.length > 0);
  return { module, title: specifier };
}

/** Gathers the types that signatures name and no entry point exports. A plugin has put them in a module under each. */
function unexportedPage(project: ProjectReflection): ApiPage {
  const holders = project.children?.flatMap((each) => each.getChildrenByKind(ReflectionKind.Module)) ?? [];
  const module = addModule(
    project,
    "unexported",
    "These types appear in signatures, but you cannot import them, and their names may change.",
  );
  const types = holders.flatMap(({ children }) => children?.filter(isType) ?? []);
  module.groups = [group(noHeading, module, fill(module, types))];
  for (const holder of holders) {
    for (const type of types) holder.removeChild(type);
    project.removeReflection(holder);
  }
  return { module, title: "Unexported types" };
}

/** The pages of the reference. */
export function arrange(project: ProjectReflection, entries: readonly HeaderEntry[]): ApiPages {
  const modules = entryPoints.map(({ specifier, source }) => {
    const module = project.children?.find((each) => project.getSymbolIdFromReflection(each)?.fileName === source);
    if (!module) throw new Error(`TypeDoc found nothing in ${specifier}`);
    return { module, specifier };
  });
  const unexported = unexportedPage(project);
  const subjects = modules.flatMap(({ module, specifier }) =>
    specifier === "fieldline" ? subjectPages(module, entries) : [],
  );
  return {
    entryPoints: modules.map(({ module, specifier }) => entryPointPage(module, specifier)),
    subjects,
    unexported,
  };
}
