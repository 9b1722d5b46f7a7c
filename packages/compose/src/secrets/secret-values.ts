// What a secret's value looks like. The less a key says, the more its value has to look like a secret.

/** Whether a value is a secret, given the key that it is under. */
export type ValueTest = (value: unknown) => boolean;

/** A value is judged by its start, so that judging takes the same time for any length. */
export const HEAD = 120;

/** What stands for a secret, or for the lack of one: `***`, `<hidden>`, `${NAME}`, `$1`, `[Redacted]`. */
const PLACEHOLDER =
  /^(?:[\s*•.?-]*|[\w-]{0,8}\*{3,}[\w-]{0,6}|x{3,}|\$\d|[:@][a-z_]+|\$[A-Z_]+|%[sdjoO]|\$?\{\{? ?[\w.]+ ?\}?\}|<\/?[a-z][a-z _-]*>|[[(]?(?:redacted|filtered|hidden|masked|not set|empty|none)[\])]?)$/i;
/** What a program says about a secret, in the place where the secret could be. */
const REMARK =
  /^(?:(?:true|false|yes|no|on|off|ok|null|nil|undefined|n\/a|(?:un)?set|(?:in)?valid|(?:in)?correct|wrong|weak|strong|missing|present|absent|required|optional|expired|revoked|(?:en|dis)abled|provided|configured|loaded|changed|updated|accepted|rejected|denied|granted|passed|failed|skipped|success|failure|error|timeout|mismatch|unknown|unauthorized|forbidden|string|include|omit|same-origin|bearer|basic|sent|x-[a-z-]+)[.!]?$|(?:\w+ ){0,2}(?:must|should|cannot|can't|does not|is (?:required|invalid|missing|incorrect|not|too)|too (?:short|long|weak|common)|not (?:set|found|provided))(?:[ .,]|$))/i;
const ERROR_NAME = /^(?:E[A-Z]{4,}|[A-Z][A-Za-z]*(?:Error|Exception))$/;
const PATH = /^(?:(?:~|\.\.?|\/[\w.@-]+)(?:\/[\w.@-]+)+\/?|\/[a-z.-]*|[A-Z]:\\.*)$/;
const NUMBER = /^[-+]?\d[\d.,/]*(?:%|[a-z]{1,2})?$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Whether a text is long, and changes between letters and digits or between cases more often than any name does. */
export function looksGenerated(value: unknown): boolean {
  if (typeof value !== "string" || value.length < 16) return false;
  const head = value.slice(0, HEAD);
  if (!/^[\w.~+/=%:-]+$/.test(head) || /:\/\/|^\w{2,}:|\.[a-z]{2,4}$|^[a-z-]*\/?[a-z-]{3,}\//.test(head)) return false;
  return (head.match(/[a-z]\d|\d[a-z]/gi)?.length ?? 0) + (head.match(/[a-z][A-Z](?![a-z]{2})/g)?.length ?? 0) >= 3;
}

/** Whether a word cannot be part of a sentence, a name, an address or a number: `hunter2`, `p@ss!word`. */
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

/** For a key that the user has named. */
export const isDefined: ValueTest = (value) => value !== undefined;

/** For an ending that the user has named. `hasToken: true` gives nothing away. */
export const isNoFlag: ValueTest = (value) => value != null && typeof value !== "boolean";

/** For `apiKey` and its likes: a value of any type, unless it is a flag, a remark or the path of a file. */
export const isContent: ValueTest = (value) =>
  typeof value === "string" ? !isRemark(value) && !isPath(value) : isNoFlag(value);

/** The same for a password. It is a test of its own because in a sentence a password need not look generated. */
export const isPassword: ValueTest = (value) => isContent(value);

/** For `secrets` and `credentials`, where a number is a count. */
export const isNoCount: ValueTest = (value) => typeof value !== "number" && isContent(value);

/** For `pass` and `pwd`, which are also a test's result and a folder. */
export const isWord: ValueTest = (value) =>
  typeof value === "number"
    ? Number.isInteger(value) && value > 99_999
    : typeof value === "string" &&
      value.length > 3 &&
      isContent(value) &&
      !/^\/|^\d+(?:[/.]\d+|\.?\d*[%a-z]{1,2})$|^(?:first|second|final|\d{1,5})$/.test(value.slice(0, HEAD));

/** For `masterKey` and `serviceKey`, which may hold a name, such as "billing". */
export const isNoName: ValueTest = (value) =>
  typeof value === "string" &&
  (isGenerated(value) || (looksChosen(value.slice(0, HEAD)) && !/^[a-z]+[-_:][\w:-]{1,15}$/.test(value)));

/** For `pin` and `otp`. A pin of a circuit board has fewer digits. */
export const isCode: ValueTest = (value) =>
  (typeof value === "string" || typeof value === "number") && /^\d[\d -]{3,22}$/.test(String(value));

/** For `card`, which is also a brand, or the last four digits. */
export const isCardNumber: ValueTest = (value) => isCode(value) && String(value).length > 12;

/** For `auth`, which is a method's name, an object to search, or `user:password`. */
export const isLogin: ValueTest = (value) =>
  isNoName(value) || (typeof value === "string" && /^\w{1,40}:/.test(value) && looksChosen(value.slice(0, HEAD)));

/** For a plain `key`, which in a cache is often a digest. */
export const isPlainKey: ValueTest = (value) =>
  isGenerated(value) && !(typeof value === "string" && /^(?:[\da-f]{40}|[\da-f]{64})$/.test(value));

/** For `STRIPE_KEY` and `signature`, which mostly hold something else. An object under them is searched, not masked. */
export const isGenerated: ValueTest = (value) => isGeneratedText(Array.isArray(value) ? value[0] : value);

const isGeneratedText = (value: unknown): boolean => looksGenerated(value) && !UUID.test(value as string);

/** For a plain `token`, which is also what a parser reads, and what a wallet holds. */
export const isToken: ValueTest = (value) => {
  if (typeof value === "string") return isContent(value) && !/^(?:\W{1,3}|[A-Z]{3,5})$/.test(value);
  if (typeof value !== "object" || value === null) return isNoFlag(value);
  try {
    const parts = (Object.keys(value) as unknown[]).concat(...Object.values(value));
    return !parts.some((part) => part === "type" || part === "kind" || part === "symbol") || parts.some(looksGenerated);
  } catch {
    return true;
  }
};

/** For a token of a kind that we do not know, where a small number is a count or a price. */
export const isOtherToken: ValueTest = (value) => (typeof value === "number" ? isWord(value) : isToken(value));
