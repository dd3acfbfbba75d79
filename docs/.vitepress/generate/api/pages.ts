// The API reference, which TypeDoc makes from the doc comments.
import { join } from "node:path";
import { Application, type DeclarationReflection, ReflectionKind, type TypeDocOptions } from "typedoc";
import {
  type MarkdownPageEvent,
  MarkdownTheme,
  type MarkdownThemeContext,
  type PluginOptions,
} from "typedoc-plugin-markdown";
import type { DefaultTheme } from "vitepress";
import { entryPoints } from "../../../../scripts/entry-points.js";
import type { HeaderEntry } from "../../../../scripts/header-entries.js";
import { generated, repository } from "../../paths.js";
import { nameList, type Page, page } from "../page.js";
import { type ApiPage, type ApiPages, arrange, isTypeOfValue } from "./arrange.js";

/** The pages under /api/. */
export interface ApiReference {
  readonly pages: readonly Page[];
  readonly sidebar: DefaultTheme.SidebarItem[];
  /** Where a header is described, by the name of its export. */
  routeOf(header: string): string;
}

const options: TypeDocOptions & PluginOptions = {
  entryPoints: entryPoints.map(({ source }) => source),
  tsconfig: join(repository, "tsconfig.json"),
  plugin: ["typedoc-plugin-markdown", "typedoc-plugin-missing-exports"],
  out: join(generated, "api"),
  theme: "fieldline",
  router: "module",
  entryFileName: "index",
  readme: "none",
  logLevel: "Warn",
  // `npm run typecheck` does this.
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  sort: ["source-order"],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  hidePageTitle: true,
  useCustomAnchors: true,
  sanitizeComments: true,
  // A signature has the types of its parameters, with links, so no table repeats them.
  expandParameters: true,
  expandObjects: true,
  parametersFormat: "none",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  propertyMembersFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: {
    hideModifiers: true,
    hideInherited: true,
    hideOverrides: true,
    hideSources: true,
    hideValues: true,
  },
};

const titleOf = (member: DeclarationReflection): string => `${member.name}${isTypeOfValue(member) ? " (type)" : ""}`;

class Theme extends MarkdownTheme {
  override getRenderContext(event: MarkdownPageEvent<DeclarationReflection>): MarkdownThemeContext {
    const context = super.getRenderContext(event);
    const { memberTitle, memberWithGroups, signatureReturns } = context.partials;
    context.partials.memberTitle = (member) => (isTypeOfValue(member) ? titleOf(member) : memberTitle(member));
    // An interface or a class has no signature that would show its type parameters.
    context.partials.memberWithGroups = (member, settings) => {
      const parameters = member.typeParameters?.map(({ name }) => `\`${name}\``).join(", ");
      const isGeneric = parameters && member.kindOf(ReflectionKind.ClassOrInterface);
      return `${isGeneric ? `> **${member.name}**\\<${parameters}\\>\n\n` : ""}${memberWithGroups(member, settings)}`;
    };
    // The signature has the type of the result, so the section is only for a comment on it.
    context.partials.signatureReturns = (signature, settings) =>
      signature.comment?.getTag("@returns") ? signatureReturns(signature, settings) : "";
    context.partials.inheritance = () => "";
    return context;
  }
}

/**
 * Only names keep their headings, with the anchors spelt as the site's Markdown has them. Others, such as "Example",
 * become labels, so that they do not fill the outline and the results of a search.
 */
function withHeadingsForNames(markdown: string): string {
  return markdown.replace(/^(#{2,} .*) \{#/gm, "$1 {:#").replace(/^#{3,} (?!.*\{:#)(.*)$/gm, "**$1**");
}

function assertDocumented(members: readonly DeclarationReflection[]): void {
  const bare = members.filter(
    (member) =>
      !member.kindOf(ReflectionKind.Reference) &&
      ![member, ...(member.signatures ?? [])].some(({ comment }) => comment),
  );
  if (bare.length > 0) throw new Error(`These exports need a doc comment: ${bare.map(titleOf).join(", ")}`);
}

const membersOf = ({ module }: ApiPage): DeclarationReflection[] => module.children ?? [];

function indexPage({ entryPoints, subjects }: ApiPages, routes: ReadonlyMap<object, string>): Page {
  const names = (members: readonly DeclarationReflection[]): string[] =>
    nameList(members.map((member) => [titleOf(member), routes.get(member) ?? ""]));
  const headers = subjects.flatMap(membersOf).filter((member) => !isTypeOfValue(member));
  const blocks = [
    "# API reference",
    "These pages describe every export of every entry point. They are made from the doc comments that an editor shows.",
    ...entryPoints.flatMap((each) => [`## ${each.title}`, ...names(membersOf(each))]),
    "## Headers",
    "`fieldline` exports each header as a value, and under the same name the type of what it parses to.",
    ...names(headers.sort((a, b) => a.name.localeCompare(b.name, "en"))),
  ];
  return page("/api/index.md", blocks, { search: false });
}

function sidebarOf({ entryPoints, subjects, unexported }: ApiPages): DefaultTheme.SidebarItem[] {
  const itemOf = ({ module, title }: ApiPage): DefaultTheme.SidebarItem => ({
    text: title,
    link: `/api/${module.name}`,
  });
  return [
    { text: "All exports", link: "/api/" },
    { text: "Entry points", items: entryPoints.map(itemOf) },
    { text: "Headers", items: subjects.map(itemOf) },
    itemOf(unexported),
  ];
}

/** Runs TypeDoc. It throws for an export without a doc comment. */
export async function apiReference(entries: readonly HeaderEntry[]): Promise<ApiReference> {
  const app = await Application.bootstrapWithPlugins(options, []);
  app.renderer.defineTheme("fieldline", Theme);
  const project = await app.convert();
  if (!project) throw new Error("TypeDoc could not read the source");
  // TypeDoc has no name for a parameter that is destructured.
  for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
    if (parameter.name === "__namedParameters") parameter.name = "options";
  }
  const arranged = arrange(project, entries);
  const { subjects, unexported } = arranged;
  const exported = [...arranged.entryPoints, ...subjects];
  assertDocumented(exported.flatMap(membersOf));

  const pages: Page[] = [];
  const routes = new Map<DeclarationReflection, string>();
  app.renderer.on("endPage", ({ model, url, contents = "" }) => {
    const shown = [...exported, unexported].find(({ module }) => module === model);
    if (!shown) return;
    for (const member of membersOf(shown)) routes.set(member, `/api/${app.renderer.router?.getFullUrl(member)}`);
    const title = subjects.includes(shown) ? `Headers: ${shown.title}` : shown.title;
    const outline = arranged.entryPoints.includes(shown) ? [2, 3] : 2;
    const settings = { pageClass: "api", outline, search: shown !== unexported };
    pages.push(page(`/api/${url}`, [`# ${title}`, withHeadingsForNames(contents)], settings));
  });
  await app.generateOutputs(project);
  if (app.logger.hasErrors() || app.logger.hasWarnings()) throw new Error("TypeDoc found the faults above");

  return {
    pages: [indexPage(arranged, routes), ...pages],
    sidebar: sidebarOf(arranged),
    routeOf(header) {
      const member = subjects.flatMap(membersOf).find((each) => titleOf(each) === header);
      const route = member && routes.get(member);
      if (!route) throw new Error(`${header} is not in the API reference`);
      return route;
    },
  };
}
