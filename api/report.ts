import { readFileSync } from "node:fs";
import path from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";

// Compares what the built package exports with the reports in this folder; with --update, rewrites them.

const project = path.dirname(import.meta.dirname);
const manifest = path.join(project, "package.json");
const { exports } = JSON.parse(readFileSync(manifest, "utf8")) as {
  exports: Record<string, { types?: string }>;
};
const quiet = { default: { logLevel: ExtractorLogLevel.None } };

for (const [entry, { types }] of Object.entries(exports)) {
  // All that a shipped plugin exports is a `Plugin`, which the first report has.
  if (types === undefined || types.startsWith("./dist/plugins/")) continue;
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: manifest,
    configObject: {
      projectFolder: project,
      mainEntryPointFilePath: path.join(project, types),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            module: "nodenext",
            target: "es2023",
            skipLibCheck: true,
            strict: true,
          },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        // A type that an export mentions is part of the promise too.
        includeForgottenExports: true,
        reportFileName: path.basename(path.join("zonekeep", entry)),
        reportFolder: import.meta.dirname,
        reportTempFolder: path.join(project, "node_modules/.cache/api"),
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
  if (!Extractor.invoke(config, { localBuild: process.argv.includes("--update") }).succeeded)
    process.exitCode = 1;
}
