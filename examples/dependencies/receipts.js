// A dependency that writes to the console.
export function sendReceipt(item, cents) {
  console.log("receipt sent", { item, cents });
}
