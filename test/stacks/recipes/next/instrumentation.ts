import { setup } from "logseam";

export function register() {
  setup();
}
