// The list SECRETS, and the patterns for secrets that are recognised by their shape alone, with no key beside them.
// Each RegExp takes linear time: it starts at a fixed word, and any part that could backtrack either has a bounded
// length or cannot contain that word.
import { anyOf } from "./hints.js";

/** The prefixes that providers give their keys, so that scanners can find them. */
const PREFIXES =
  "sk_live_|sk_test_|rk_live_|rk_test_|sk-proj-|sk-ant-|whsec_|ghp_|gho_|ghu_|ghs_|ghr_|github_pat_|glpat-|glrt-|gldt-|" +
  "glptt-|xoxa-|xoxb-|xoxc-|xoxe-|xoxp-|xoxr-|xoxs-|xapp-|AIza|GOCSPX-|ya29.|dop_v1_|shpat_|shpss_|sq0atp-|sq0csp-|" +
  "dckr_pat_|lin_api_|sntrys_|sntryu_|sb_secret_|xkeysib-|PMAK-|NRAK-|ATATT|figd_|tskey-|pscale_pw_|AGE-SECRET-KEY-";
/**
 * Prefixes that an ordinary name may have too. After one of these, the rest must look randomly generated to be masked.
 */
const SHORT_PREFIXES =
  "sk-|sk_|SG.|hf_|npm_|pypi-|hvs.|hvb.|dp.st.|dp.pt.|ntn_|sbp_|gsk_|r8_|glsa_|pplx-|xai-|nfp_|dapi|key-|pat-|pat_|secret_";
/** A lookahead for randomly generated text: a long run of letters and digits that is neither a word nor a number. */
const GENERATED = String.raw`(?=[\w.-]{0,60}?(?=[a-zA-Z]{0,40}\d|[a-z]{0,40}[A-Z]{2})(?!\d{14})[a-zA-Z\d]{14})`;
/**
 * A lookahead that rules out placeholders for a secret, such as `***`, `$NAME` and `<name>`, and our own `[Redacted]`.
 */
const NOT_PLACEHOLDER = String.raw`(?!["']?(?:\*{3}|\$[{A-Z(]|<[\w-]{1,30}>|\[Redacted))`;
const ARGUMENT = String.raw`${NOT_PLACEHOLDER}(?:'[^'\n]{1,200}'|"[^"\n]{1,200}"|[^\s"'-][^\s"']*)`;
const inCommand = (command: string, option: string): RegExp =>
  new RegExp(String.raw`(?<keep>\b(?:${command}) (?:[^\n|;&]{0,200}? )?${option})${ARGUMENT}`);

/**
 * The patterns for secrets that are recognised by their shape. Each has a hint: a list of words, separated by `|`, of
 * which every match contains at least one. A text with none of the words is not searched for that shape.
 */
export const SHAPES: readonly (readonly [hint: string, shape: RegExp])[] = /* @__PURE__ */ (() => [
  // A URL's password, a token in place of its user, and the DSNs of Go and Oracle.
  [
    "://",
    new RegExp(String.raw`(?<keep>:\/\/[^\s:/"'[]*:)${NOT_PLACEHOLDER}(?:[^\s/?"']+|(?!\d*[/?])[^\s"'@]{1,100})(?=@)`),
  ],
  ["://", new RegExp(String.raw`(?<keep>:\/\/)${GENERATED}[\w-]{16,}(?=(?::[\w-]{0,20})?@)`)],
  ["@tcp|@unix", /(?<keep>\b\w{1,40}:)[^\s:]{1,100}(?=@(?:tcp|unix)\()/],
  ["thin:|sqlplus", /(?<keep>(?:oracle:thin:|sqlplus )\w{1,40}\/)[^\s@]{1,100}(?=@)/],
  // Credentials after a scheme such as "Bearer". An ordinary word that follows "Bearer" in a sentence is not masked.
  ["bearer ", /(?<keep>\b[Bb]earer )(?![A-Za-z][a-z-]{0,19}(?![\w~+/-]|\.\w)|\d{1,3}\b|JWT\b)[\w.~+/-]*[\w~+/-]=*/],
  ["basic ", /(?<keep>\bBasic )(?=[A-Za-z\d+/]{0,40}(?:[a-z][A-Z]{2}|\d[A-Za-z]))[A-Za-z\d+/]{12,}=*/],
  ["eyJ", /(?<![\w-])eyJ[\w-]+\.[\w-]*\.[\w-]*(?:\.[\w-]+\.[\w-]+)?/],
  [
    "KEY",
    /(?<keep>PRIVATE KEY(?: BLOCK)?-----(?:\r?\n|\s|\\n))(?!\[Redacted)(?:[\w\s+/=\\:,'"]|-(?!-)){0,20000}[\w+/=]/,
  ],
  // The hashes of bcrypt, argon2 and crypt.
  ["$2a|$2b|$2y|$argon|$5$|$6$", /\$(?:2[aby]\$\d\d|argon2(?:id|i|d)|[56])\$[\w$=,+/.]{20,}/],
  [PREFIXES, new RegExp(String.raw`(?<![A-Za-z\d])(?:${anyOf(PREFIXES.split("|"))})[\w-][\w.-]{14,}[\w-]=*`)],
  [
    SHORT_PREFIXES,
    new RegExp(String.raw`(?<![\w./-])(?:${anyOf(SHORT_PREFIXES.split("|"))})${GENERATED}[\w.-]{19,}[\w-]=*`),
  ],
  ["AKIA|ASIA", /\bA[KS]IA[A-Z\d]{16}\b/],
  // URLs that are a credential themselves: webhooks, and the address of a Telegram bot.
  ["hooks", /(?<keep>(?:hooks\.slack\.com\/services\/\w{1,20}\/\w{1,20}|\/api\/webhooks\/\d{15,22})\/)[\w-]{16,}/],
  [":AA", /(?<keep>\d{8}:)AA[\w-]{30,}/],
  // A signature, an OAuth code and a session in a URL.
  ["?sig|&sig|-sig", /(?<keep>[?&](?:sig|(?:x-amz-|x-goog-)?signature)=)[\w%+/=~-]+/i],
  ["?code|&code|?sid|&sid", new RegExp(String.raw`(?<keep>[?&](?:code|sid)=)${GENERATED}[\w.%/~-]+`)],
  // Options whose letter means a password only to one program.
  ["curl ", inCommand("curl", String.raw`(?:-[uU] ?|--(?:proxy-)?user[ =])["']?[^\s:"']{0,100}:`)],
  ["mysql|mariadb", inCommand(String.raw`mysql\w{0,10}|mariadb`, "-p")],
  [
    "sshpass|mongo|login ",
    inCommand(
      String.raw`sshpass(?= -p)|mongo\w{0,10}|(?:docker|podman|az|oc|cf|registry) login`,
      String.raw`-p (?!\d{2,5}\b)`,
    ),
  ],
  ["redis-cli", inCommand("redis-cli", "-a ")],
  // Redis's AUTH and HELLO: as an object's text in any quoting, in ioredis's debug lines, and as they are sent.
  [
    "auth|hello",
    new RegExp(
      [
        String.raw`(?<keep>\bname\\{0,7}["']?: ?\\{0,7}["'](?:auth|hello)\\{0,7}["'],\s{0,40}\\{0,7}["']?args\\{0,7}["']?: ?\[`,
        String.raw`-> (?:auth\(\[?|hello\(\[?(?=[^\n]{0,40}auth))`,
        String.raw`\$4(?:\r\n|\\r\\n)auth(?:\r\n|\\r\\n)(?=\$))(?!\s{0,40}(?:\[Redacted|\]))`,
      ].join("|") +
        String.raw`(?:(?<=n)[^"'*]{1,600}|(?<=\n)[^*]{1,600}|[^]{1,600}?(?<=["'\s\]])(?=\](?:[,)]|\s{0,40}\}|$)|\)$))`,
      "i",
    ),
  ],
  ["ldap", inCommand(String.raw`ldap\w{3,10}`, "-w ")],
  [
    "echo ",
    new RegExp(String.raw`(?<keep>\becho (?:-n )?)(?=[^\n|]{1,200}\|[^\n|]{1,200}--password-stdin)${ARGUMENT}`),
  ],
  ["sqlcmd", inCommand("sqlcmd", "-P ")],
  [
    "identified ",
    new RegExp(
      String.raw`(?<keep>\bIDENTIFIED (?:WITH \w{1,40} )?BY (?:["']|(?=\w{0,40}\d)))` +
        String.raw`${NOT_PLACEHOLDER}(?:(?<=["'])[^"'\n]+|\w+)`,
      "i",
    ),
  ],
])();

/**
 * The entry in `SECRETS` that switches on the key-based rules, which are written as code in secret-keys.ts. `redact`
 * recognises this RegExp by its source, so the list also works with another copy of this package. A copy that lacks
 * those rules applies it as an ordinary RegExp, which masks the commonest key and value pairs.
 */
export const BY_KEY: RegExp =
  /(?<keep>(?:passw(?:or)?d|passphrase|secret|token|authorization|cookie|(?:api|access|private|secret)[_-]?key|card[_-]?number|cv[vc]|sig(?:nature)?)\\?["']? {0,8}[:=] {0,8}(?:\\?["'])?)(?:(?<==)[^\s&;"'\\]+|(?<=["'])[^"'\\]+|(?! )[^\r\n"'\\,}]+)/i;

/**
 * The commonest keys of secrets. In a list that also has `BY_KEY`, the key-based rules decide which values under them
 * are masked. A user can filter one of these keys out of `SECRETS` to stop it from being masked.
 */
export const KEYS: readonly string[] = [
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
];

/** A ready list for `redact`: everyday secrets, known by their keys in fields and in text, or by their shape. */
export const SECRETS: readonly (string | RegExp)[] = /* @__PURE__ */ (() =>
  Object.freeze([...KEYS, ...SHAPES.map(([, shape]) => shape), BY_KEY]))();
