import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { lacks } from "../servers.js";
import { members, root } from "../workspace.js";
import { anchorsOf, markdownUnder, relativeLinksOf } from "./markdown.js";
import { runPage } from "./run-page.js";

const read = (path: string) => readFileSync(path, "utf8");
const fence = (lang: string, code: string, marker = "") => `${marker}\n\`\`\`${lang}\n${code}\n\`\`\`\n`;

describe.skipIf(lacks("bash"))("examples", () => {
  const pages = [join(root, "README.md"), ...markdownUnder(join(root, "docs"))].filter((page) =>
    read(page).includes("```"),
  );
  const tools = ["curl", "openssl", "nats-server"] as const;

  it.concurrent.for(pages.map((page) => relative(root, page)))("%s", { timeout: 400_000 }, async (page, { expect }) => {
    const failures = await runPage(read(join(root, page)), ({ code }) =>
      lacks(...tools.filter((tool) => code.includes(`${tool} `))),
    );
    expect(failures.join("\n\n")).toBe("");
  });

  it("fails each kind of broken block, and leaves out only a marked one", async () => {
    const broken = [
      fence("sh", "false | cat\ntrue"),
      fence("sh", "earthcloud serve --no-such-flag &"),
      fence("sh", "npm run no-such-script"),
      fence("js", "console.log(1 + 1); // 3"),
      fence("ts", 'import { missing } from "earthcloud/agent";'),
      fence("js", "", "<!-- file: unused.js -->"),
      fence("cst", "out missing"),
      fence("json", "{ a: 1 }"),
      fence("", "no language"),
    ];
    const failures = await runPage([...broken, fence("sh", "false", "<!-- not run: it fails -->")].join(""));
    expect(failures.map((failure) => failure.split(":")[0])).toEqual(
      [2, 7, 11, 15, 19, 23, 27, 31, 35].map((line) => `Line ${line}`),
    );
  });
});

const anchors = new Map<string, Set<string>>();
const hasAnchor = (file: string, anchor: string) =>
  anchors
    .set(file, anchors.get(file) ?? anchorsOf(read(file)))
    .get(file)
    ?.has(anchor);

function brokenLinks(file: string, markdown = read(file)) {
  return relativeLinksOf(markdown).filter((link) => {
    const [path, anchor] = link.split("#").map(decodeURIComponent);
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor && target.endsWith(".md") && !hasAnchor(target, anchor));
  });
}

describe("links", () => {
  it("lead to files and headings that exist, in all Markdown", () => {
    const broken = markdownUnder(root).flatMap((file) =>
      brokenLinks(file).map((link) => `${relative(root, file)}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it("are found out when they do not", () => {
    const markdown = "[a](#limits) [b](#nowhere) ![c](nothing.png) [d](docs/cli.md#earthcloud-agent) `[e](code)`";
    expect(brokenLinks(join(root, "README.md"), markdown)).toEqual(["#nowhere", "nothing.png"]);
  });

  it("reach every page from the README", () => {
    const linked = relativeLinksOf(read(join(root, "README.md"))).map((link) => join(root, link.split("#")[0]));
    expect(markdownUnder(join(root, "docs")).filter((page) => !linked.includes(page))).toEqual([]);
  });
});

it("changesets are one line each, about packages that exist", () => {
  const names = members.map(({ manifest }) => manifest.name);
  for (const file of markdownUnder(join(root, ".changeset"))) {
    expect(read(file), file).toMatch(/^---\n("[^"]+": (patch|minor|major)\n)+---\n\n.+\n$/);
    expect(names, file).toEqual(expect.arrayContaining(read(file).match(/(?<=^")[^"]+(?=": )/gm)));
  }
});
