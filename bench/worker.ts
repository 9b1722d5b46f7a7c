// node worker.js <suite> <arguments>: one contender, in a process of its own, which runs a task whenever it is told to.
import { cpuTime, type Tasks } from "./task.js";

const [suite, ...args] = process.argv.slice(2);
const tasks: Tasks = await (await import(`./${suite}.js`)).tasks(...args);

process.on("message", async ([name, count]: [string, number]) => {
  const [cpu, clock] = [cpuTime(), performance.now()];
  const figure = await tasks[name]?.(count);
  process.send?.({ clock: 1e6 * (performance.now() - clock), cpu: cpuTime() - cpu, figure });
});
process.on("disconnect", () => process.exit());
process.send?.(Object.keys(tasks));
