// The manual's pages and examples.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The pages whose code blocks are the files in test/stacks/recipes. */
export const RECIPE_PAGES = ["docs/recipes.md", "docs/hosts.md", "docs/bundles.md"];

/** The paths of a checkout's pages. */
export function pagesOf(checkout) {
  const list = (folder) => readdirSync(join(checkout, folder)).map((name) => `${folder}/${name}`);
  return [
    "README.md",
    "CONTRIBUTING.md",
    ...list("docs").filter((path) => path.endsWith(".md")),
    ...list("packages").map((path) => (path.endsWith(".md") ? path : `${path}/README.md`)),
  ];
}

/** The examples that are whole programs. The recipes are parts of projects, which the tests of each stack run. */
export function examplesOf(checkout, pages) {
  return pages
    .filter((page) => !RECIPE_PAGES.includes(page))
    .flatMap((page) =>
      [...readFileSync(join(checkout, page), "utf8").matchAll(/^```(?:ts|js)\n(.*?)^```/gms)].map(
        ([, code], index) => ({
          name: `${page.replace(/\W/g, "-")}-${index + 1}`,
          code,
        }),
      ),
    );
}
