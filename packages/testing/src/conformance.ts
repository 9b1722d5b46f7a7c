import { refuse } from "@logseam/core/protocol";
import { classCases } from "./class-cases.js";
import { deliveryCases } from "./delivery-cases.js";
import { fieldCases } from "./field-cases.js";
import type { Harness } from "./harness.js";
import { lineCases } from "./line-cases.js";
import { secretCases } from "./secret-cases.js";
import { Trial } from "./trial.js";
import { valueCases } from "./value-cases.js";

/** One test of the record contract. */
export interface ConformanceCase {
  /** The rule's number and a sentence: `rule 3: the message arrives as written`. */
  readonly name: string;
  /** Rejects if the backend breaks the rule. */
  run(): Promise<void>;
}

/** The record contract as test cases, for any test runner: `for (const { name, run } of cases) test(name, run)`. */
export function conformanceCases(harness: Harness): ConformanceCase[] {
  if (typeof harness?.start !== "function")
    refuse("conformanceCases", harness, "a harness: { start: () => ({ factory, lines }) }");
  const offers = { configured: harness.startConfigured, broken: harness.startBroken, observed: harness.startObserved };
  return [...lineCases, ...fieldCases, ...valueCases, ...deliveryCases, ...secretCases, ...classCases]
    .filter(([, , , needs]) => !needs || offers[needs])
    .map(([rule, sentence, run, needs]) => ({
      name: `rule ${rule}: ${sentence}`,
      async run() {
        let trial: Trial | undefined;
        const backend = await ((needs === "configured" && harness.startConfigured?.()) ||
          (needs === "observed" && harness.startObserved?.((fields) => trial?.look(fields))) ||
          harness.start());
        try {
          trial = new Trial(harness, backend);
          await run(trial);
        } finally {
          await backend.close?.();
        }
      },
    }));
}
