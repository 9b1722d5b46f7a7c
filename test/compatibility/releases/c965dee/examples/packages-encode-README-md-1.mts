import { displace, encodeFields } from "@logseam/encode";

const dialect = { keyFor: (key: string, fields: object) => (key === "level" ? displace(key, fields) : key) };
console.log(JSON.stringify(encodeFields({ level: "gold", offset: 5n }, dialect)));
// prints: {"fields.level":"gold","offset":"5"}
