import { NestFactory } from "@nestjs/core";
import { getLogger, setup, toNest } from "logseam";
import { AppModule } from "./app.module.js";

setup({ requests: "log" });

const app = await NestFactory.create(AppModule, { logger: toNest(getLogger("nest")) });
app.enableShutdownHooks();
await app.listen(process.env.PORT ?? 3000, process.env.HOST ?? "localhost");
