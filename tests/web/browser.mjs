// The built page, served as static files from a subfolder, in a real browser.
import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { after, before, describe, test } from "node:test";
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

export const fragment = (name, text) => `#${new URLSearchParams({ name, text })}`;

export async function startBrowser(name) {
  const site = { name, downloads: scratch().folder };
  const server = http.createServer((request, response) => {
    const name = new URL(request.url, "http://localhost").pathname.replace(/^\/course\//, "") || "index.html";
    // A page of the same origin, from which a test can reach the storage.
    if (name === "blank")
      return response.writeHead(200, { "Content-Type": "text/html" }).end('<link rel="icon" href="icon.svg">');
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

/** Runs each scene as a test. A scene is given the site, and a function that opens a tab at a fragment. */
export function testScenes(scenes, browsers = ["chromium", "firefox"]) {
  for (const name of browsers) {
    describe(name, () => {
      let site;
      before(async () => (site = await startBrowser(name)));
      after(() => site?.stop());
      for (const [title, scene] of Object.entries(scenes)) test(title, () => play(site, title, scene));
    });
  }
}

async function play(site, title, scene) {
  const tabs = [];
  const openTabs = () => tabs.filter(({ page }) => !page.isClosed());
  try {
    await scene(site, async (hash = "") => tabs[tabs.push(await site.open(site.address + hash)) - 1]);
    for (const { errors, requests } of tabs) {
      assert.deepEqual(errors, []);
      assert.ok(requests.length > 0);
      for (const address of requests) assert.ok(address.startsWith(site.address) || /^(data|blob):/.test(address));
    }
  } catch (error) {
    await openTabs()
      .at(-1)
      ?.screenshot(`failed-${title.replace(/\W+/g, "-")}`);
    throw error;
  } finally {
    site.withheld = undefined;
    // A page stores its text as it is left, so the storage is cleared after that.
    for (const { page } of openTabs()) await page.goto(`${site.address}blank`);
    await openTabs()[0]?.page.evaluate(() => localStorage.clear());
    for (const { page } of openTabs()) await page.close();
  }
}

class Tab {
  errors = [];
  requests = [];

  constructor(page, site) {
    Object.assign(this, { page, site });
    page.on("pageerror", (error) => this.errors.push(error.message));
    // The only dialog is the warning on leaving a page whose text could not be stored.
    page.on("dialog", (dialog) => dialog.accept());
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

  async pointAt(selector) {
    const { x, y, height } = await (await this.find(selector)).boundingBox();
    await this.page.mouse.move(x + 3, y + height / 2, { steps: 3 });
  }

  /** Brings a tab of the panel to the front, and returns the panel. */
  async view(title) {
    const panel = await this.panel();
    await this.click(".tab", title, panel);
    return panel;
  }

  /** As the browser does on Ctrl+V, without a clipboard. */
  async pasteOver(text) {
    await this.page.focus(".cm-content");
    await this.press("Control", "a");
    await this.page.$eval(
      ".cm-content",
      (content, text) => {
        const clipboardData = { getData: () => text };
        content.dispatchEvent(
          Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }),
        );
      },
      text,
    );
  }

  /** The names and texts in the list of drafts. */
  listedDrafts() {
    return this.page.evaluate(() => {
      document.querySelector("#manage-drafts").click();
      const rows = [...document.querySelectorAll("#draft-rows li:has(pre)")];
      document.querySelector("#close-drafts").click();
      return rows.map((row) => ({ name: row.querySelector("b").textContent, text: row.lastChild.textContent }));
    });
  }

  text() {
    return this.page.$$eval(".cm-line", (lines) =>
      lines.map((line) => (line.querySelector(".cm-placeholder") ? "" : line.textContent)).join("\n"),
    );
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
