// Conformance cases for rules 25 to 28 of the record contract: which parts of errors, clients, URLs and Web API objects
// are written, and which are kept secret.
import { check, same } from "./expect.js";
import type { Case, Data } from "./trial.js";

const web = globalThis as unknown as {
  URL: new (url: string) => object;
  Headers: new (init: object) => object;
  FormData: new () => { append(key: string, value: string): void };
  Blob: new (parts: string[], options: object) => object;
  AbortSignal: { abort(reason: unknown): object };
};

const failure = (properties: object): Error => Object.assign(new Error("refused"), properties);

/** The shape of a database client or socket. */
class Connection {
  password = "hunter2";
  on(): void {}
  emit(): void {}
  connect(): void {}
}

export const secretCases: Case[] = [
  [
    25,
    "an error keeps the method, URL and status of a call that failed, and not what the call carried",
    async (trial) => {
      const headers = { "x-shop": "hunter2" };
      const config = {
        method: "post",
        url: "https://svc:hunter2@example.com/pay?key=hunter2",
        headers,
        data: "hunter2",
      };
      const cause = failure({ code: "E_PAY", config, response: { status: 402, headers, data: "hunter2", config } });
      const error = Object(await trial.arrival(new Error("outer", { cause }))) as Data;
      check(!JSON.stringify(error).includes("hunter2"), "a secret of the call was written");
      const { code, response } = Object(error.cause) as Data;
      same([code, response], ["E_PAY", { method: "POST", url: "https://example.com/pay", status: 402 }], "the cause");
    },
  ],
  [
    25,
    "an error keeps the text of a query that failed, and not its values",
    async (trial) => {
      const sql = "select * from cards where number = ?";
      const error = Object(await trial.arrival(failure({ sql, parameters: ["hunter2"] }))) as Data;
      same([error.sql, error.parameters], [sql, "[Redacted]"], "the query and its values");
    },
  ],
  [
    26,
    "a live client, socket or stream is named, not opened",
    (trial) => trial.expectValues([new Connection(), `[${Connection.name}]`]),
  ],
  [
    27,
    "a URL's password is masked",
    (trial) =>
      trial.expectValues([
        new web.URL("amqp://svc:hunter2@example.com/jobs"),
        "amqp://svc:[Redacted]@example.com/jobs",
      ]),
  ],
  [
    28,
    "a Web API's object shows its content, without cookies and credentials",
    (trial) => {
      const form = new web.FormData();
      form.append("size", "large");
      return trial.expectValues(
        [
          new web.Headers({ accept: "text/html", authorization: "hunter2", cookie: "id=hunter2" }),
          { accept: "text/html", authorization: "[Redacted]", cookie: "[Redacted]" },
        ],
        [form, { size: "large" }],
        [new web.Blob(["abc"], { type: "text/plain" }), { type: "text/plain", size: 3 }],
        [web.AbortSignal.abort("late"), { aborted: true, reason: "late" }],
      );
    },
  ],
];
