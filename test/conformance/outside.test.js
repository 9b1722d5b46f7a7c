// Backends of other authors, which know only what the first release had. The suite's later rules must cost them no change.
import { allows } from "@logseam/core/protocol";
import { clip, displace, Encoder, encodeFields } from "@logseam/encode";
import { conforms } from "../support/suite.js";

const OWN_KEYS = ["time", "level", "logger", "msg"];
const keyFor = (key, fields) => (OWN_KEYS.includes(key) ? displace(key, fields) : key);

function outside(name, toLine, reading) {
  const start = () => {
    const lines = [];
    const factory = (_name, threshold = "info") => ({
      enabled: (level) => allows(threshold, level),
      write({ time, level, logger, message, fields }) {
        lines.push(JSON.stringify(toLine({ time, level, logger, msg: clip(message) }, fields)));
      },
    });
    return { factory, lines: () => lines };
  };
  conforms(`an outside backend ${name}`, { start, ...reading });
}

outside("on encodeFields", (start, fields) => encodeFields(fields, { keyFor }, start));
outside("that names errors by type", (start, fields) => encodeFields(fields, { keyFor, errors: "type" }, start), {
  keys: { errorName: "type" },
});
outside("that keeps errors as instances", (start, fields) =>
  encodeFields(fields, { keyFor, errors: "instance" }, start),
);
outside(
  "that encodes each value itself, into a place of their own",
  (start, fields) => {
    const encoder = new Encoder();
    return {
      ...start,
      data: Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, encoder.encode(value)])),
    };
  },
  { fieldsOf: (line) => line.data },
);
