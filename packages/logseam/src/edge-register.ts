import { setup } from "./edge.js";

setup();
