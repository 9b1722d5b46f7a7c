// Finds what the plugin needs to know about a file's top level. Regular expressions are used, since parsing each file
// would double the time of a build. They may mistake a line inside a string for a declaration. That is harmless: the
// added code only mentions the name, and stays valid.

const ES_MODULE = /^(?:import\s*[\w{*"']|export\s*[{*]|export\s+(?:default|const|let|var|function|class|async)\b)/m;
const DECLARATION =
  /^(?:export +(?:default +)?)?(?:(?:async +)?function\*? +|class +|const +|let +|var +)([A-Za-z_$][\w$]*) *[(={e]/gm;
const LOGGING_CALL =
  /\b(?:console|stdout|stderr|debuglog|[lL]og(?:ger)?|pino|winston|bunyan|createLogger|getLogger)\b[.(]|\.(?:info|warn|error|debug)\(/;
const RESERVED_WORD = /^(?:extends|await|yield|enum|static|let|default|new|this|in|if|do|function|class|const|var)$/;

export const isEsModule = (file: string, code: string): boolean =>
  file.endsWith(".mjs") || (!file.endsWith(".cjs") && ES_MODULE.test(code));

/** Whether a name is declared in such a way that it may be assigned to. A bundler refuses any other assignment. */
export const canAssign = (code: string, name: string): boolean =>
  new RegExp(`^(?:export +)?(?:function|let|var) +${name}\\b`, "m").test(code);

/** The names of the top-level declarations that seem to log. */
export function loggingDeclarations(code: string): string[] {
  if (!LOGGING_CALL.test(code)) return [];
  const declarations = [...code.matchAll(DECLARATION)];
  return declarations
    .filter(({ index }, order) => LOGGING_CALL.test(code.slice(index, declarations[order + 1]?.index)))
    .map(([, name = ""]) => name)
    .filter((name) => !RESERVED_WORD.test(name));
}
