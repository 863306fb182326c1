import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** @param {string} path From the root of the checkout. */
export const inCheckout = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));

/**
 * Starts `./intergreen`, or the executable that INTERGREEN names, and waits for the address that it prints.
 * @param {...string} args
 */
export async function startGateway(...args) {
  const child = spawn(process.env.INTERGREEN || inCheckout("intergreen"), [...args, "--port=0"]);
  const closed = once(child, "close");
  const terminate = () => child.kill();
  process.on("exit", terminate);
  let log = "";
  child.stderr.on("data", (text) => {
    log += text;
  });
  const printed = once(createInterface(child.stdout), "line");
  const link = await Promise.race([printed.then(([line]) => new URL(line)), closed.then(() => null)]);
  if (!link) throw new Error(`intergreen ${args[0]} stopped before it printed an address:\n${log}`);
  return {
    link,
    log: () => log,
    async stop() {
      terminate();
      await closed;
    },
  };
}
