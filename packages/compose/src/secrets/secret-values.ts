// Tests of whether a value is a secret, one for each kind of key. The less clearly a key names a secret, the more its
// value has to look like one.

/** Whether a value is a secret, given the key that it is under. */
export type ValueTest = (value: unknown) => boolean;

/**
 * Only this many characters at the start of a value are examined, so that a test takes the same time for any length.
 */
export const HEAD = 120;

/** A placeholder for a secret, or for a missing one: `***`, `<hidden>`, `${NAME}`, `$1`, `[Redacted]`. */
const PLACEHOLDER =
  /^(?:[\s*•.?-]*|[\w-]{0,8}\*{3,}[\w-]{0,6}|x{3,}|\$\d|[:@][a-z_]+|\$[A-Z_]+|%[sdjoO]|\$?\{\{? ?[\w.]+ ?\}?\}|<\/?[a-z][a-z _-]*>|[[(]?(?:redacted|filtered|hidden|masked|not set|empty|none)[\])]?)$/i;
/** A remark about a secret that stands where the secret could be, as in `password: required` or `token: expired`. */
const REMARK =
  /^(?:(?:true|false|yes|no|on|off|ok|null|nil|undefined|n\/a|(?:un)?set|(?:in)?valid|(?:in)?correct|wrong|weak|strong|missing|present|absent|required|optional|expired|revoked|(?:en|dis)abled|provided|configured|loaded|changed|updated|accepted|rejected|denied|granted|passed|failed|skipped|success|failure|error|timeout|mismatch|unknown|unauthorized|forbidden|string|include|omit|same-origin|bearer|basic|sent|x-[a-z-]+)[.!]?$|(?:\w+ ){0,2}(?:must|should|cannot|can't|does not|is (?:required|invalid|missing|incorrect|not|too)|too (?:short|long|weak|common)|not (?:set|found|provided))(?:[ .,]|$))/i;
const ERROR_NAME = /^(?:E[A-Z]{4,}|[A-Z][A-Za-z]*(?:Error|Exception))$/;
const PATH = /^(?:(?:~|\.\.?|\/[\w.@-]+)(?:\/[\w.@-]+)+\/?|\/[a-z.-]*|[A-Z]:\\.*)$/;
const NUMBER = /^[-+]?\d[\d.,/]*(?:%|[a-z]{1,2})?$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/**
 * Whether a text looks randomly generated: it is long, and changes between letters and digits, or between cases, more
 * often than a name does.
 */
export function looksGenerated(value: unknown): boolean {
  if (typeof value !== "string" || value.length < 16) return false;
  const head = value.slice(0, HEAD);
  if (!/^[\w.~+/=%:-]+$/.test(head) || /:\/\/|^\w{2,}:|\.[a-z]{2,4}$|^[a-z-]*\/?[a-z-]{3,}\//.test(head)) return false;
  return (head.match(/[a-z]\d|\d[a-z]/gi)?.length ?? 0) + (head.match(/[a-z][A-Z](?![a-z]{2})/g)?.length ?? 0) >= 3;
}

/**
 * Whether a word looks like a password that a person chose, such as `hunter2` or `p@ss!word`, and not like part of a
 * sentence, a name, an address or a number.
 */
export function looksChosen(word: string): boolean {
  if (
    word.length < 6 ||
    NUMBER.test(word) ||
    UUID.test(word) ||
    /^[([{<-]|^[\w.-]+=[^=]|@[\w-]+\.[a-z]|:\/\/|\s|[A-Za-z]\(|^\d{4}-\d\d-/.test(word)
  )
    return false;
  return (
    /[a-z]/i.test(word) &&
    /\d|[!@#$%^&*+~]./.test(word) &&
    !/^(?:sha|argon|pbkdf|base|oauth|aes|bcrypt)-?\d/i.test(word)
  );
}

/** Whether a text only stands in for a secret or says something about one. */
export function isRemark(text: string): boolean {
  return text.length < HEAD && (PLACEHOLDER.test(text) || REMARK.test(text) || ERROR_NAME.test(text));
}

const isPath = (text: string): boolean => text.length < HEAD && PATH.test(text) && !looksGenerated(text.slice(1));

/** The test for a key that the user has listed: any value at all is masked. */
export const isDefined: ValueTest = (value) => value !== undefined;

/**
 * The test for a key ending that the user has listed. A boolean is not masked, as `hasToken: true` gives nothing away.
 */
export const isNonBoolean: ValueTest = (value) => value != null && typeof value !== "boolean";

/** The test for keys such as `apiKey`: any value is masked, unless it is a boolean, a remark or the path of a file. */
export const isContent: ValueTest = (value) =>
  typeof value === "string" ? !isRemark(value) && !isPath(value) : isNonBoolean(value);

/**
 * The test for password keys, which gives the same answers as `isContent`. It is a separate function so that the text
 * rules can recognise it: in a sentence, a password is masked even if it does not look generated.
 */
export const isPassword: ValueTest = (value) => isContent(value);

/** The test for the keys `secrets` and `credentials`, under which a number is only a count. */
export const isNonNumericContent: ValueTest = (value) => typeof value !== "number" && isContent(value);

/** The test for the keys `pass` and `pwd`, which may also hold a test's result or a folder. */
export const isLikelyPassword: ValueTest = (value) =>
  typeof value === "number"
    ? Number.isInteger(value) && value > 99_999
    : typeof value === "string" &&
      value.length > 3 &&
      isContent(value) &&
      !/^\/|^\d+(?:[/.]\d+|\.?\d*[%a-z]{1,2})$|^(?:first|second|final|\d{1,5})$/.test(value.slice(0, HEAD));

/** The test for keys such as `masterKey` and `serviceKey`, which may also hold a mere name, such as "billing". */
export const isSecretNotName: ValueTest = (value) =>
  typeof value === "string" &&
  (isGenerated(value) || (looksChosen(value.slice(0, HEAD)) && !/^[a-z]+[-_:][\w:-]{1,15}$/.test(value)));

/** The test for the keys `pin` and `otp`. It asks for at least four digits, since a circuit board's pin has fewer. */
export const isCode: ValueTest = (value) =>
  (typeof value === "string" || typeof value === "number") && /^\d[\d -]{3,22}$/.test(String(value));

/** The test for the key `card`, which may also hold a brand, or just the last four digits. */
export const isCardNumber: ValueTest = (value) => isCode(value) && String(value).length > 12;

/**
 * The test for the key `auth`, which may hold `user:password`, but also a method's name or an object to be searched.
 */
export const isLogin: ValueTest = (value) =>
  isSecretNotName(value) ||
  (typeof value === "string" && /^\w{1,40}:/.test(value) && looksChosen(value.slice(0, HEAD)));

/** The test for the bare key `key`. A SHA-1 or SHA-256 digest is not masked, since caches often use those as keys. */
export const isPlainKey: ValueTest = (value) =>
  isGenerated(value) && !(typeof value === "string" && /^(?:[\da-f]{40}|[\da-f]{64})$/.test(value));

/**
 * The test for keys such as `STRIPE_KEY` and `signature`, which often hold no secret. Only a value that looks generated
 * is masked. An object under such a key is searched, not masked as a whole.
 */
export const isGenerated: ValueTest = (value) => isGeneratedText(Array.isArray(value) ? value[0] : value);

const isGeneratedText = (value: unknown): boolean => looksGenerated(value) && !UUID.test(value as string);

/** The test for the bare key `token`, which may also hold a parser's token, or a currency's symbol such as "ETH". */
export const isToken: ValueTest = (value) => {
  if (typeof value === "string") return isContent(value) && !/^(?:\W{1,3}|[A-Z]{3,5})$/.test(value);
  if (typeof value !== "object" || value === null) return isNonBoolean(value);
  try {
    const parts = (Object.keys(value) as unknown[]).concat(...Object.values(value));
    return !parts.some((part) => part === "type" || part === "kind" || part === "symbol") || parts.some(looksGenerated);
  } catch {
    return true;
  }
};

/** The test for any other key that ends in `token`, under which a small number is only a count or a price. */
export const isOtherToken: ValueTest = (value) =>
  typeof value === "number" ? isLikelyPassword(value) : isToken(value);
