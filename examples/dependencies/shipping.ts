// A dependency that makes its own winston.
import winston from "winston";

const log = winston.createLogger({ format: winston.format.simple(), transports: [new winston.transports.Console()] });

export function ship(item: string): void {
  log.info("parcel booked", { item });
}
