import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ROOT = join(__dirname, "..");
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => join("docs", name)),
];

const proseOf = (path) => readFileSync(path, "utf8").replace(/^ *(`{3,})[^]*?^ *\1$/gm, "");
const linksIn = (path) => proseOf(path).match(/(?<=\]\()(?![a-z]+:)[^)\s]+(?=\))/g) ?? [];

/** As GitHub makes them. */
function anchorsIn(path) {
  const headings = proseOf(path).match(/(?<=^#+ ).+/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

function resolves(link, page) {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  return existsSync(target) && (anchor === undefined || anchorsIn(target).includes(anchor));
}

describe("the docs", () => {
  const links = PAGES.flatMap((page) => linksIn(join(ROOT, page)).map((link) => ({ page, link })));

  it("link only to files and headings that exist", () => {
    assert.deepEqual(
      links.filter(({ page, link }) => !resolves(link, join(ROOT, page))),
      [],
    );
  });

  it("have no page that nothing links to", () => {
    const linked = new Set(links.map(({ page, link }) => join(dirname(page), link.replace(/#.*/, ""))));
    assert.deepEqual(
      PAGES.filter((page) => page !== "README.md" && !linked.has(page)),
      [],
    );
  });
});
