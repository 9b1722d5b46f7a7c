// Vitest ends its workers before Node would save their counts, so under `npm run coverage` each test file does that itself.
import { takeCoverage } from "node:v8";
import { afterAll } from "vitest";

afterAll(() => takeCoverage());
