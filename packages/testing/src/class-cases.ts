// Conformance cases for rule 29 of the record contract: what the app's own formats, formatters and streams see.
import { same } from "./expect.js";
import type { Case, Data } from "./trial.js";

class User {
  id = 7;
}
class QuotaError extends Error {}

export const classCases: Case[] = [
  [
    29,
    "the app's own code can tell a value's class, at any depth, and finds an Error",
    async (trial) => {
      let seen: unknown;
      trial.look = ({ owner, team, error, err = error }) => {
        if (!owner) return;
        const [member] = Object((Object(team) as Data).members) as unknown[];
        seen = [owner instanceof User, member instanceof User, err instanceof QuotaError && err.message];
      };
      trial.log.error("m", { owner: new User(), team: { members: [new User()] }, err: new QuotaError("full") });
      same((await trial.line()).fields.owner, { id: 7 }, "the value");
      same(seen, [true, true, "full"], "the classes of owner and member, and the error's message");
    },
    "observed",
  ],
  [
    29,
    "what the app's own code changes in a value does not change the caller's",
    async (trial) => {
      const owner = new User();
      trial.look = (fields) => {
        if (fields.owner) (fields.owner as User).id = 0;
      };
      trial.log.info("m", { owner });
      await trial.line();
      same(owner.id, 7, "the caller's value");
    },
    "observed",
  ],
];
