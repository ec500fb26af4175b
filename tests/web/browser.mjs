// The built page, served as static files from a subfolder, in a real browser.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import puppeteer from "puppeteer-core";
import { root, run, scratch } from "../process/product.mjs";

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const onPath = (name) => run("sh", ["-c", `command -v ${name}`]).stdout.trim();

function launch(name, downloads) {
  if (name === "firefox") {
    const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": downloads };
    return puppeteer.launch({ browser: "firefox", executablePath: onPath("firefox-esr"), extraPrefsFirefox });
  }
  return puppeteer.launch({
    executablePath: onPath("chromium"),
    args: ["--disable-quic", "--disable-component-update", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
    downloadBehavior: { policy: "allow", downloadPath: downloads },
  });
}

export async function startBrowser(name) {
  const site = { name, downloads: scratch().folder };
  const server = http.createServer((request, response) => {
    const name = new URL(request.url, "http://localhost").pathname.replace(/^\/course\//, "") || "index.html";
    const file = path.join(root, "build/web", path.basename(name));
    if (!fs.existsSync(file) || site.withheld?.test(name)) return response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": types[path.extname(name)] ?? "application/octet-stream" });
    response.end(fs.readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launch(name, site.downloads);
  return Object.assign(site, {
    address: `http://127.0.0.1:${server.address().port}/course/`,
    open: async (address) => new Tab(await browser.newPage(), site).visit(address),
    async stop() {
      await browser.close();
      server.close().closeAllConnections();
    },
  });
}

class Tab {
  errors = [];
  requests = [];

  constructor(page, site) {
    Object.assign(this, { page, site });
    page.on("pageerror", (error) => this.errors.push(error.message));
    page.on("request", (request) => this.requests.push(request.url()));
  }

  async visit(address) {
    await this.page.setViewport({ width: 1200, height: 720 });
    await this.page.goto(address);
    return this;
  }

  async panel() {
    return (await this.page.waitForSelector("#panel")).contentFrame();
  }

  /** Waits for an element whose text matches, and returns it. */
  async find(selector, pattern = /(?:)/, within = this.page) {
    const search = (selector, source) =>
      [...document.querySelectorAll(selector)].find((each) => each.offsetWidth && RegExp(source).test(each.innerText));
    try {
      return await within.waitForFunction(search, { polling: 50 }, selector, pattern.source);
    } catch (cause) {
      const seen = await within.$$eval(selector, (all) => all.map((each) => each.innerText));
      throw new Error(`No ${selector} matches ${pattern} among ${JSON.stringify(seen)}`, { cause });
    }
  }

  async click(selector, pattern, within) {
    await (await this.find(selector, pattern, within)).click();
  }

  text() {
    return this.page.$$eval(".cm-line", (lines) => lines.map((line) => line.textContent).join("\n"));
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.down(key);
    for (const key of keys.reverse()) await this.page.keyboard.up(key);
  }

  async replaceText(text) {
    await this.page.focus(".cm-content");
    await this.press("Control", "a");
    await this.page.keyboard.type(text);
  }

  async downloaded(name) {
    const file = path.join(this.site.downloads, name);
    for (let tries = 0; tries < 600 && !fs.statSync(file, { throwIfNoEntry: false })?.size; tries++)
      await new Promise((resolve) => setTimeout(resolve, 50));
    return fs.readFileSync(file, "utf8");
  }

  async screenshot(name) {
    fs.mkdirSync(path.join(root, "build/screenshots"), { recursive: true });
    await this.page.screenshot({ path: path.join(root, `build/screenshots/web-${this.site.name}-${name}.png`) });
  }
}
