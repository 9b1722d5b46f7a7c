// Each RegExp here takes linear time: a match starts at a fixed word, and nothing after it can be read in two ways.

const WORD =
  "(?:passw(?:or)?d|passphrase|secret|(?<!unexpected )token|(?:api|access|private|secret)[_-]?key|card[_-]?number|cv[vc])";
/** From a key to its value, in JSON or as `util.inspect` prints an object. */
const COLON = `["']? {0,8}[:=] {0,8}`;
/** Where "Bearer" is only a word in a sentence. */
const PROSE = String.raw`(?!(?:tokens?|auth|authentication|authorization|scheme|realm|error|header|prefix|credentials?|of|is|and|or)(?![\w.~+/-]*[\w~+/-]))`;

const TEXTS = /* @__PURE__ */ (() => [
  /(?<keep>:\/\/[^\s:/@"']*:)[^\s/?"']+(?=@)/,
  new RegExp(String.raw`(?<keep>\bBearer )${PROSE}[\w.~+/-]*[\w~+/-]=*`),
  /(?<keep>authorization\\?["']? ?[:=] ?\\?["']?(?:basic|bearer|token) )[\w.~+/=-]+/i,
  /(?<keep>\bcookie["']?: ?(?:\[ ?)?["']?)[\w.%-]+=[^\r\n"']*/i,
  /(?<![\w-])eyJ[\w-]+\.[\w-]+\.[\w-]*/,
  new RegExp(String.raw`(?<keep>(?:${WORD}|[?&](?:sig|signature|x-amz-signature))=)[^\s&"'\;]*[^\s&"'\;,.)]`, "i"),
  new RegExp(String.raw`(?<keep>${WORD}${COLON}")(?:[^"\\]|\\.){1,10000}`, "i"),
  new RegExp(String.raw`(?<keep>${WORD}${COLON}')(?:[^'\\]|\\.){1,10000}`, "i"),
  new RegExp(String.raw`(?<keep>${WORD}\\": ?\\")[^"\\]+`, "i"),
  new RegExp(String.raw`(?<keep>${WORD}": {0,8})\d+`, "i"),
  // As console.log("password:", value) prints it. A plain word, as in "password: required", is taken for prose.
  /(?<keep>pass(?:word|wd|phrase): )(?![a-z]*[.,]?(?:\s|$))[^\s"'[{]\S{0,199}(?=,?$|,? \}|\n)/i,
  /(?<keep>\bx-(?:api-key|(?:auth|access|csrf|amz-security)-token): ?)[\w.~+/=-]+/i,
  /(?<keep>PRIVATE KEY-----(?:\s|\\n))[\w\s+/=\\]*[\w+/=]/,
  /\b(?:[sr]k_(?:live|test)_|gh[pousr]_|github_pat_|glpat-|sk-(?:proj|ant)-|AIza|xox[abprs]-|npm_(?=[A-Za-z\d]{36}))[\w-]{16,}/,
])();

/** Every one of those needs one of these. Most texts have none, and one search is quicker than all of them. */
const HINT =
  /@|passw|passph|secret|token|key|bearer|basic|cookie|eyJ|sig|card.?number|cv[vc]|k_|sk-|AIza|gh._|_pat|glpat|xox|npm_/i;
const SHORTEST = 5;

/** A ready list for `redact`: the usual keys of passwords, tokens and cookies, and their usual forms inside a text. */
export const SECRETS: readonly (string | RegExp)[] = /* @__PURE__ */ (() =>
  Object.freeze([
    "*password",
    "*passwd",
    "*passphrase",
    "*secret",
    "*token",
    "*authorization",
    "*cookie",
    "cookies",
    "rawHeaders",
    "*apiKey",
    "*accessKey",
    "*privateKey",
    "*secretKey",
    "*passwordHash",
    "*passwordConfirmation",
    "*cardNumber",
    "cvv",
    "cvc",
    ...TEXTS,
  ]))();

/** Whether a RegExp is one of `SECRETS`, which a text can only match if `mayHoldSecret` says so. */
export const isStock = (pattern: RegExp): boolean => TEXTS.includes(pattern);

export const mayHoldSecret = (text: string): boolean => text.length >= SHORTEST && HINT.test(text);
