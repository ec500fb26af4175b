// A tool that is slow to start stays running behind a driver. A request is one line of percent-encoded fields with
// tabs between them, and its answer is one line of JSON.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import path from "node:path";
import readline from "node:readline";
import { root, run, scratch } from "../../process/product.mjs";

const PATIENCE_MS = 120_000;
const running = new Set();

export const driverFile = (name) => path.join(root, "tests/compare/tools", name);

export class Driver {
  #commandLine;
  #child;
  #answers;
  #used = false;

  /** What the process has written to stderr since the last request was sent. */
  complaints = "";

  /** `commandLine` is called for the first request, so a tool that is not used need not be installed. */
  constructor(commandLine) {
    this.#commandLine = commandLine;
  }

  async #start() {
    const [command, ...args] = this.#commandLine();
    this.#child = spawn(command, args);
    this.#child.stdin.on("error", () => {});
    this.#child.stderr.on("data", (bytes) => (this.complaints += bytes));
    this.#answers = readline.createInterface({ input: this.#child.stdout })[Symbol.asyncIterator]();
    running.add(this);
    const { value } = await this.#answers.next();
    if (value !== "ready") throw new Error(`${command} ${args.at(-1)} did not start:\n${this.complaints}`);
    this.#used = true;
  }

  /** The answer, or undefined if the tool died or hung. The next request then starts it again. */
  async ask(fields, patience = PATIENCE_MS) {
    if (!this.#used) await this.#start();
    this.complaints = "";
    const timer = setTimeout(() => this.stop(), patience);
    this.#child.stdin.write(`${fields.map(encodeURIComponent).join("\t")}\n`);
    const { value, done } = await this.#answers.next();
    clearTimeout(timer);
    if (!done) return JSON.parse(value);
    this.stop();
    return undefined;
  }

  stop() {
    this.#child.kill("SIGKILL");
    this.#used = false;
    running.delete(this);
  }
}

export function stopDrivers() {
  for (const driver of running) driver.stop();
}

/** The driver of a class in this folder, which needs the tool's jar at the given path. */
export function javaDriver(name, jar) {
  let classPath;
  return new Driver(() => {
    if (!classPath) {
      const { folder } = scratch();
      classPath = `${folder}:${jar}`;
      const sources = [`${name}.java`, "Requests.java"].map(driverFile);
      const compiled = run("javac", ["-encoding", "UTF-8", "-cp", classPath, "-d", folder, ...sources]);
      assert.equal(compiled.status, 0, compiled.stderr);
    }
    const flags = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xss16m", "-Dfile.encoding=UTF-8"];
    return ["java", ...flags, "-cp", classPath, name];
  });
}
