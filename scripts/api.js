// Checks each entry point's public surface against its report in packages/*/api/. `--update` rewrites the reports.

import { mkdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { PACKAGES } from "./packages.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const localBuild = process.argv.includes("--update");

const compilerOptions = { lib: ["es2022"], module: "nodenext", strict: true, skipLibCheck: true, types: ["node"] };

/** @type {(folder: string, types: string) => string[]} */
function problemsOf(folder, types) {
  const name = basename(types, ".d.ts");
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: { compilerOptions, files: [join(folder, types)] },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(folder, "api"),
        reportTempFolder: join(root, "node_modules/.cache/api", basename(folder)),
        // A type that is not exported is still part of the surface, if an export uses it.
        includeForgottenExports: true,
      },
    },
  });
  mkdirSync(join(folder, "api"), { recursive: true });
  /** @type {(message: object) => unknown} */
  const silence = (message) => Object.assign(message, { handled: true });
  const { apiReportChanged } = Extractor.invoke(config, { localBuild, messageCallback: silence });
  const report = `packages/${basename(folder)}/api/${name}.api.md`;
  if (apiReportChanged && !localBuild) return [`${report} is out of date. Run "npm run api", and review the change.`];
  return /^(?!\s*\/\/).*\bany\b/m.test(readFileSync(join(root, report), "utf8")) ? [`${report} has an any.`] : [];
}

const problems = PACKAGES.flatMap((name) => {
  const folder = join(root, "packages", name);
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const isPublic = (/** @type {string} */ subpath) => !subpath.startsWith("./internal") && exports[subpath].import;
  return Object.keys(exports)
    .filter(isPublic)
    .flatMap((subpath) => problemsOf(folder, exports[subpath].import.types));
});
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
