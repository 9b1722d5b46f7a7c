// Decides which keys name secrets. A key is split into words, and its last word says what it holds: `passwordLength` is
// a length, not a password.
import {
  isCardNumber,
  isCode,
  isContent,
  isGenerated,
  isLikelyPassword,
  isLogin,
  isNonNumericContent,
  isOtherToken,
  isPassword,
  isPlainKey,
  isSecretNotName,
  isToken,
  type ValueTest,
} from "./secret-values.js";

/** Last words that only say which copy or encoding of a thing this is, as in `SECRET_KEY_BASE` and `password2`. */
const VARIANT_SUFFIX =
  /(?: (?:\d+|v|value|val|hash|hashed|digest|confirm|confirmation|repeat|again|base|b|hex|pem|json|raw|plain|plaintext|text|string|str|data|bytes|header|encrypted|enc|old|new|current|previous|primary|secondary|prod|production|live|staging|dev|test))+$/;

/**
 * Each rule pairs a pattern for a key's words with the test for its values, or with undefined if such a key holds no
 * secret. The first rule that matches decides.
 */
const KEY_RULES: readonly (readonly [words: RegExp, test: ValueTest | undefined])[] = [
  // Keys that ask about a secret or measure one, such as `hasPassword` and `maxTokens`.
  [/(?:^| )(?:has|is|no|per|num|max|min|total) (?:\w+ )?\w+$/, undefined],
  // The tokens of paging, parsers and language models, and the keys of caches and tables.
  [
    /(?:^| )(?:page|paging|pagination|next|prev|continuation|cursor|sync|resume|cancel|cancellation|idempotency|unexpected|expected|input|output|prompt|completion|first|last|eos|bos|pad|unk|sep|cls|mask|stop|start|end|design|color|injection|lock|fencing) ?tokens?$/,
    undefined,
  ],
  [
    /(?:^| )(?:public|pub|publishable|site|host|cache|idempotency|dedupe?|partition|sort|range|row|primary|foreign|unique|routing|shard|lock|object|file|3|redis|message|job|item|kms) ?keys?$/,
    undefined,
  ],
  [/(?:render|compiler|boarding|first|second) pass$/, undefined],
  [/(?:pass ?(?:word|wd|phrase|code)|(?:require|master)pass|mnemonic|(?:seed|recovery) phrase)$/, isPassword],
  [/(?:access|refresh|auth|api|id|session|bearer|security|secret|private|bot|[cx]srf) ?token$/, isContent],
  [/^token$/, isToken],
  [/token$/, isOtherToken],
  [/(?:secret|authorization|cookie|^cookies|raw ?headers|card ?(?:number|num|no)|(?:^| )cv[vc])$/, isContent],
  [
    /(?:api|access|private|priv|secret|signing|encryption|decryption|auth|hmac|jwt|aes|ssh|licen[cs]e) ?key$/,
    isContent,
  ],
  [
    /(?:master|account|shared|subscription|service|role|admin|app|application|client|consumer|session|webhook) ?key$/,
    isSecretNotName,
  ],
  [
    /(?:passwords|secrets|credentials?|(?:^| )creds|(?:api|access|private) ?keys|(?:recovery|backup) codes?)$/,
    isNonNumericContent,
  ],
  [/(?:^| |db|smtp|user|admin|store|key)(?:pass|pwd|pw|psw|pswd|psk)$/, isLikelyPassword],
  [/(?:^| )(?:pin|t?otp|ssn|(?:pin|otp|mfa|fa|security|verification|auth|sms|reset) ?code)$/, isCode],
  [/(?:^| )(?:card|pan)$/, isCardNumber],
  [/(?:(?:j|php)sess(?:ion)?id|connect sid|basic auth|(?:auth|authorization) code|code verifier)$/, isLikelyPassword],
  [/^auth$/, isLogin],
  [/^key$/, isPlainKey],
  [
    /(?:^| )(?:keys?|tokens|auth|authentication|bearer|jwt|pat|sig|signature|hmac|[cx]srf|t?otp|seed|salt|pepper|access|refresh|session|session ?id)$/,
    isGenerated,
  ],
  // The last two rules are for keys in which more words follow the secret's. If the last word describes the secret, as
  // in `secretName`, the value is not masked. With any other, as in `API_KEY_STRIPE`, it may be.
  [
    / (?:ids?|names?|arn|ref|url|uri|endpoint|path|file|type|version|prefix|address|fingerprint|policy|pattern|regex|algorithm|at|by)$/,
    undefined,
  ],
  [/(?:^| )(?:password|secret|token|api ?key) /, isSecretNotName],
];

/** Words separated by `|`. Every key that `KEY_RULES` treats as a secret's contains one of them. */
export const KEY_HINTS =
  "pass|pw|psw|psk|secret|token|key|auth|cookie|cred|sess|sid|sig|card|number|cvv|cvc|code|pin|otp|ssn|pan|pat|jwt|bearer|hmac|csrf|xsrf|access|refresh|salt|pepper|seed|phrase|mnemonic|rawheaders|raw_headers|raw-headers";

/** `"x api key"` for `X-Api-Key`, `xAPIKey` and `X_API_KEY`. */
function wordsOf(key: string): string {
  return (key.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? []).join(" ").toLowerCase();
}

const ruleFor = (words: string) => KEY_RULES.find(([ending]) => ending.test(words));

/** The test that `SECRETS` applies to a value under this key, or undefined if the key does not name a secret. */
export function testForKey(key: string, wordBefore?: string): ValueTest | undefined {
  const words = wordsOf(key.slice(-64)).replace(VARIANT_SUFFIX, "");
  // In a sentence, "API key" and "page token" are one key in two words.
  const isPhrase = wordBefore && /^(?:keys?|token|number|code|phrase)$/.test(words);
  const test = ruleFor(isPhrase ? `${wordBefore.toLowerCase()} ${words}` : words)?.[1];
  return test === isOtherToken && words === "token" ? isToken : test;
}
