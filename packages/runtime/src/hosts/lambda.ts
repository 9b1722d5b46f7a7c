// What AWS Lambda's runtime tells the program that it runs.
import { host } from "../host.js";

interface LambdaGlobals {
  awslambda?: { InvokeStore?: { getRequestId?(): string | undefined } };
  [key: symbol]: string | undefined;
}

const REQUEST_ID = Symbol.for("aws.lambda.runtime.requestId");

/** Whether the program runs on Lambda. */
export const isOnLambda = (): boolean => host().env?.AWS_LAMBDA_RUNTIME_API !== undefined;

/** The id of the invocation that is running. Newer runtimes, which may run several at once, keep it in a store. */
export function invocationId(): string | undefined {
  const globals = globalThis as LambdaGlobals;
  const stored = globals.awslambda?.InvokeStore?.getRequestId?.();
  // Outside an invocation, the store answers with a dash.
  return stored && stored !== "-" ? stored : globals[REQUEST_ID];
}
