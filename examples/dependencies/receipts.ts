// A dependency that writes to the console.
export function sendReceipt(cents: number): void {
  console.log("receipt sent", { cents });
}
