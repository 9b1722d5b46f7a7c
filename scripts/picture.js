// Draws docs/before-after.svg from the example's real output.
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const root = new URL("..", import.meta.url);
const COLUMNS = 116;
const LINE = 18;
const COLOURS = { 2: "#8b949e", 31: "#ff7b72", 32: "#7ee787", 33: "#e3b341", 34: "#79c0ff", 36: "#56d4dd" };

/** What the example prints, with short paths and only the first frame of each stack. */
function linesOf(args) {
  const env = { ...process.env, FORCE_COLOR: args ? "0" : "1" };
  const text = String(execSync(`node examples/main.js ${args} 2>&1`, { cwd: root, env }));
  const lines = text.replaceAll(root.href, "").replaceAll(fileURLToPath(root), "").trimEnd().split("\n");
  const isFrame = (line) => /^ {8}/.test(line);
  return lines.filter((line, index) => !(isFrame(line) && isFrame(lines[index - 1])));
}

/** One line of terminal output as SVG text, cut at the window's edge. */
function spans(line) {
  let room = COLUMNS;
  const pieces = [...`\x1b[0m${line}`.matchAll(/\x1b\[(?:1;)?(\d+)m([^\x1b]*)/g)].map(([, code, text]) => {
    const shown = room < 0 ? "" : text.length > room ? `${text.slice(0, room)}…` : text;
    room -= text.length;
    const escaped = shown.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    return COLOURS[code] && shown ? `<tspan fill="${COLOURS[code]}">${escaped}</tspan>` : escaped;
  });
  return pieces.join("");
}

const title = (text) => `<tspan font-weight="bold" fill="#d2a8ff">${text}</tspan>`;
const rows = [
  title("$ npm start -- --before"),
  ...linesOf("--before").map(spans),
  "",
  title("$ npm start"),
  ...linesOf("").map(spans),
];
writeFileSync(
  new URL("docs/before-after.svg", root),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${COLUMNS * 8 + 24}" height="${rows.length * LINE + 28}" font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13" fill="#e6edf3">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.map((row, index) => `<text x="16" y="${26 + index * LINE}" xml:space="preserve">${row}</text>`).join("\n")}
</svg>
`,
);
