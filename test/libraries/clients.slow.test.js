import { ListQueuesCommand, SQSClient } from "@aws-sdk/client-sqs";
import * as grpc from "@grpc/grpc-js";
import { toConsole, toKafkaJs, toPino } from "@logseam/bridge";
import { getLogger } from "@logseam/core";
import { DiagLogLevel, diag } from "@opentelemetry/api";
import { WebClient } from "@slack/web-api";
import { Kafka, logLevel } from "kafkajs";
import nodemailer from "nodemailer";
import { expect, test } from "vitest";
import { captureLines, serveHttp, serveTcp } from "./support.js";

process.env.AWS_EC2_METADATA_DISABLED = "true";

test("AWS SDK: a call with one object gets a message, and its error is kept", async () => {
  const out = captureLines("info");
  const answers = [
    [200, { QueueUrls: ["q"] }],
    [400, { __type: "InvalidAddress", message: "no such queue" }],
  ];
  const endpoint = await serveHttp((_request, response) => {
    const [status, body] = answers.shift();
    response.writeHead(status, { "content-type": "application/x-amz-json-1.0" }).end(JSON.stringify(body));
  });
  const client = new SQSClient({
    endpoint,
    region: "eu-north-1",
    defaultsMode: "standard",
    credentials: { accessKeyId: "dummy", secretAccessKey: "hunter2" },
    logger: toConsole(getLogger("aws")),
  });
  await client.send(new ListQueuesCommand({}));
  await expect(client.send(new ListQueuesCommand({}))).rejects.toThrow("no such queue");

  out.expect({ logger: "aws", level: "info", msg: "SQSClient ListQueuesCommand", output: { QueueUrls: ["q"] } });
  out.expect({
    level: "error",
    msg: "SQSClient ListQueuesCommand: no such queue",
    err: expect.objectContaining({ name: "InvalidAddress" }),
  });
  expect(out.text).not.toContain("hunter2");
});

test("Slack: warnings and requests arrive, without the token", async () => {
  const out = captureLines("debug");
  const slackApiUrl = await serveHttp((_request, response) =>
    response.end('{"ok":true,"response_metadata":{"warnings":["old_api"]}}'),
  );
  await new WebClient("xoxb-hunter2", { slackApiUrl, logger: toConsole(getLogger("slack")) }).auth.test();
  out.expect({ logger: "slack", level: "warn", msg: "old_api" });
  out.expect({ level: "debug", msg: expect.stringContaining("auth.test") });
  expect(out.text).not.toContain("hunter2");
});

test("gRPC: its errors arrive", async () => {
  const out = captureLines();
  grpc.setLogger(toConsole(getLogger("grpc")));
  const taken = await serveTcp(() => {});
  const server = new grpc.Server();
  await new Promise((resolve) =>
    server.bindAsync(`127.0.0.1:${taken}`, grpc.ServerCredentials.createInsecure(), resolve),
  );
  server.forceShutdown();
  out.expect({ logger: "grpc", level: "error", msg: expect.stringContaining("No address added") });
});

test("OpenTelemetry's diag: every level arrives, verbose too", () => {
  const out = captureLines();
  diag.setLogger(toConsole(getLogger("otel")), DiagLogLevel.ALL);
  diag.createComponentLogger({ namespace: "exporter" }).verbose("sent", { count: 2 });
  diag.disable();
  out.expect({ logger: "otel", level: "debug", msg: expect.stringContaining("Registered a global for diag") });
  out.expect({ level: "trace", msg: "exporter sent", count: 2 });
});

test("nodemailer: printf is filled, and the password stays out", async () => {
  const out = captureLines();
  const port = await serveTcp((socket) => {
    const replies = { EHLO: "250-test\r\n250 AUTH PLAIN", AUTH: "235 ok" };
    socket
      .on("data", (data) => socket.write(`${replies[String(data).slice(0, 4)] ?? "221 bye"}\r\n`))
      .write("220 test\r\n");
  });
  const auth = { user: "shop", pass: "hunter2" };
  await nodemailer
    .createTransport({ host: "127.0.0.1", port, auth, debug: true, logger: toPino(getLogger("mail")) })
    .verify();
  out.expect({ logger: "mail", level: "info", msg: `Connection established to 127.0.0.1:${port}`, tnx: "network" });
  out.expect({ msg: 'User "shop" authenticated', username: "shop" });
  expect(out.text).not.toMatch(new RegExp(`hunter2|${btoa("\0shop\0hunter2")}`));
});

test("KafkaJS: its namespace extends the name, and may be missing", async () => {
  const out = captureLines();
  const broker = `127.0.0.1:${await serveTcp((socket) => socket.on("data", () => socket.resetAndDestroy()))}`;
  const kafka = new Kafka({
    brokers: [broker],
    retry: { retries: 0 },
    logLevel: logLevel.DEBUG,
    logCreator: toKafkaJs(getLogger("kafka")),
  });
  kafka.logger().warn("no namespace", { id: 7 });
  await expect(kafka.admin().connect()).rejects.toThrow();
  expect(out.records[0]).toEqual({
    time: expect.any(String),
    logger: "kafka",
    level: "warn",
    msg: "no namespace",
    id: 7,
  });
  out.expect({ logger: "kafka.Connection", level: "debug", msg: "Connecting", broker });
  out.expect({ logger: "kafka.Connection", level: "error", msg: expect.stringContaining("Connection error") });
});
