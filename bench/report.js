// The results as Markdown.

import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { bundleSize, MAX_BUNDLE_SIZE } from "../test/support/bundle.js";
import { WRITTEN } from "./cases.js";

export const BACKENDS = ["pino", "winston", "bunyan"];
const RIVALS = ["LogTape", "LogLayer"];
const FACADES = ["Logseam", ...RIVALS];
export const CONTENDERS = ["bare", ...FACADES];
const TARGETS = { pino: 1.25, winston: 1, bunyan: 1.1, json: 0.85 };
const LABELS = { pino: "pino", winston: "winston", bunyan: "bunyan", json: "`json()` against pino" };

const times = (ratio) => (ratio === undefined ? "" : `${ratio.toFixed(2)}×`);
const whole = (number) => Math.round(number).toLocaleString("en");
const verdict = (isMet) => (isMet ? "met" : "**missed**");
const table = (head, rows) => [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");

const bareOf = (results, backend) => results[`bare ${backend === "json" ? "pino" : backend}`];

/** The geometric mean of a facade's ratios to the bare backend. */
function ratio(results, facade, backend, cases) {
  const own = results[`${facade} ${backend}`];
  const logs = cases.map((name) => Math.log(own?.[name] / bareOf(results, backend)[name]));
  return own && Math.exp(logs.reduce((sum, log) => sum + log) / cases.length);
}

/** `[backend, [[facade, ratio], …]]` for the chart. */
export function headlines(results) {
  return BACKENDS.map((backend) => [backend, FACADES.map((each) => [each, ratio(results, each, backend, WRITTEN)])]);
}

function machine(rounds) {
  const version = (name) =>
    JSON.parse(readFileSync(new URL(`node_modules/${name}/package.json`, import.meta.url), "utf8")).version;
  const packages = [...BACKENDS, "@logtape/logtape", "loglayer", "fastify"].map((name) => `${name} ${version(name)}`);
  return `Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model.trim()}, best of ${rounds} rounds.\n${packages.join(", ")}.`;
}

function overall(results) {
  const rows = Object.entries(TARGETS).map(([backend, target]) => [
    LABELS[backend],
    ...FACADES.map((facade) => times(ratio(results, facade, backend, WRITTEN))),
    `${times(target)}, ${verdict(ratio(results, "Logseam", backend, WRITTEN) <= target)}`,
  ]);
  return table(["Backend", ...FACADES, "Target"], rows);
}

function byCase(results) {
  const rows = Object.keys(TARGETS).flatMap((backend) =>
    [...WRITTEN, "many call sites"].map((name) => [
      LABELS[backend],
      name,
      whole(bareOf(results, backend)[name]),
      ...FACADES.map((facade) => times(ratio(results, facade, backend, [name]))),
    ]),
  );
  const isFastest = BACKENDS.every((backend) =>
    [...WRITTEN, "many call sites"].every((name) =>
      RIVALS.every((rival) => results[`Logseam ${backend}`][name] < results[`${rival} ${backend}`][name]),
    ),
  );
  return `${table(["Backend", "Case", "Bare, ns", ...FACADES], rows)}\n\nThe target, to be faster than both rivals in each case, is ${verdict(isFastest)}.`;
}

function disabled(results) {
  const rows = BACKENDS.map((backend) => {
    const [bare, own, ...rivals] = CONTENDERS.map((contender) => results[`${contender} ${backend}`]);
    // The smallest object takes 12 bytes or more. What is below one is the measurement's own.
    const isMet = own["disabled bytes"] < 1 && rivals.every((rival) => own.disabled <= rival.disabled / 10);
    const cell = (each) => `${each.disabled.toFixed(1)} ns, ${Math.floor(each["disabled bytes"])} B`;
    return [backend, ...[bare, own, ...rivals].map(cell), verdict(isMet)];
  });
  return table(["Backend", "Bare", ...FACADES, "A tenth of either rival, 0 B"], rows);
}

function againstFirst(head, entries) {
  const rows = entries.map(([label, value]) => [label, whole(value), times(value / entries[0][1])]);
  return table([...head, "Ratio"], rows);
}

function growth(results) {
  const megabytes = (bytes) => (bytes === undefined ? "" : `${bytes < 0 ? "" : "+"}${(bytes / 1e6).toFixed(1)} MB`);
  const rows = [...Object.keys(TARGETS), "bare"].map((backend) => {
    const { records, fields, manyFields, children, names } = results[`growth ${backend}`];
    const label = { json: "`json()`", bare: "bare pino" }[backend] ?? backend;
    return [
      label,
      ...[records, fields, manyFields].map((each) => `${each.toFixed(1)}×`),
      ...[children, names].map(megabytes),
    ];
  });
  const time = ["Time, 10,000 → 100,000 records", "10 → 100 fields", "1,000 → 10,000 fields"];
  return table(["Backend", ...time, "Heap, after a million children", "A million names"], rows);
}

export function report(results, rounds) {
  const file = [
    ["pino to `pino.destination({ sync: true })`", results["file bare"].time],
    ...FACADES.map((facade) => [`${facade} on that pino`, results[`file ${facade}`].time]),
    ["`json()` to `fileOutput`", results["file fileOutput"].time],
    ["pino to `pino.destination({ sync: false })`", results["file async"].time],
  ];
  const fastify = [
    ["pino directly", results["Fastify bare"].rate],
    ["`toPino`, then `pinoFactory`", results["Fastify Logseam"].rate],
  ];
  const sections = {
    "Cost over the bare backend": overall(results),
    "Each case": byCase(results),
    "A disabled call": disabled(results),
    "To a real file": againstFirst(["Three fields", "ns"], file),
    "A Fastify server": againstFirst(["Logger", "Requests per second"], fastify),
    "Optional features": againstFirst(["Three fields, on pino", "ns"], Object.entries(results.features)),
    Growth: growth(results),
    Size: `\`getLogger\` is ${whole(bundleSize())} bytes, minified and gzipped. A test fails above ${whole(MAX_BUNDLE_SIZE)}.`,
  };
  return [machine(rounds), ...Object.entries(sections).map(([title, body]) => `### ${title}\n\n${body}`)].join("\n\n");
}
