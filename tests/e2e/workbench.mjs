// A real VS Code workbench with the packed extension installed, shown in a headless browser.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { root, run, scratch } from "../process/product.mjs";

const entry = path.join(root, "tests/e2e/node_modules/code-server/out/node/entry.js");
const patience = Number(process.env.GLS_PATIENCE ?? 90_000);
const quiet = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
  "workbench.activityBar.location": "hidden",
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: false },
  "breadcrumbs.enabled": false,
  "files.autoSave": "off",
  "chat.commandCenter.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
};

/** For "wasm", the bundled executable cannot start. For "browser", the extension has no entry for Node either. */
function leaveOnly(server, extensions) {
  if (!server) return;
  const home = path.join(
    extensions,
    fs.readdirSync(extensions).find((name) => name.startsWith("grammar-ls")),
  );
  fs.writeFileSync(path.join(home, `dist/${process.platform}-${process.arch}/grammar-ls`), "");
  if (server !== "browser") return;
  const manifest = JSON.parse(fs.readFileSync(path.join(home, "package.json"), "utf8"));
  fs.writeFileSync(
    path.join(home, "package.json"),
    JSON.stringify({ ...manifest, main: undefined, extensionKind: undefined }),
  );
}

export class Workbench {
  static async start(files, { trusted = true, settings = {}, server = process.env.GLS_SERVER } = {}) {
    const self = new Workbench();
    const { folder, write } = scratch();
    self.folder = path.join(folder, "grammars");
    write("user/User/settings.json", JSON.stringify({ ...quiet, ...settings }));
    for (const [name, text] of Object.entries(files))
      fs.chmodSync(write(`grammars/${name}`, text), text.startsWith("#!") ? 0o755 : 0o644);

    const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder };
    const common = [entry, "--user-data-dir", `${folder}/user`, "--extensions-dir", `${folder}/extensions`];
    const installed = run("node", [...common, "--install-extension", `${root}/build/grammar-ls.vsix`], { env });
    assert.equal(installed.status, 0, installed.stderr);
    leaveOnly(server, path.join(folder, "extensions"));
    const off = [
      "telemetry",
      "update-check",
      "getting-started-override",
      "proxy",
      ...(trusted ? ["workspace-trust"] : []),
    ];
    const flags = ["--bind-addr", "127.0.0.1:0", "--auth", "none", ...off.map((name) => `--disable-${name}`)];
    self.server = spawn("node", [...common, ...flags], { env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
    let url;
    while (!url) url = /listening on (http\S+)/.exec(await once(self.server.stdout, "data"))?.[1];

    self.browser = await chromium.launch({
      executablePath: run("sh", ["-c", "command -v chromium"]).stdout.trim(),
      args: [
        ...["background-networking", "component-update", "sync", "quic"].map((name) => `--disable-${name}`),
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    });
    const permissions = ["clipboard-read", "clipboard-write"];
    self.page = await self.browser.newPage({ viewport: { width: 1280, height: 720 }, permissions });
    self.page.setDefaultTimeout(patience);
    const first = `vscode-remote://${new URL(url).host}${self.folder}/${Object.keys(files)[0]}`;
    await self.page.goto(
      `${url}?folder=${self.folder}&payload=${encodeURIComponent(JSON.stringify([["openFile", first]]))}`,
    );
    self.address = `${url}?folder=${self.folder}`;
    await self.see(".monaco-editor .view-lines");
    return self;
  }

  /** The address no longer names a file to open, so the editors that were open come back. */
  async reload() {
    await this.page.evaluate((address) => history.replaceState(null, "", address), this.address);
    await Promise.all([this.page.waitForEvent("load"), this.command("Reload Window")]);
  }

  async stop() {
    await this.browser.close();
    process.kill(-this.server.pid);
  }

  /** Editors write blanks as no-break spaces, which a pattern's `\s` takes too. */
  find(selector, text) {
    const hasText =
      typeof text === "string" ? new RegExp(text.replace(/[^\w\s]/g, "\\$&").replace(/\s+/g, "\\s+")) : text;
    return this.page.locator(selector, { hasText }).first();
  }
  see(selector, text) {
    return this.find(selector, text).waitFor();
  }
  gone(selector, text) {
    return this.find(selector, text).waitFor({ state: "detached" });
  }
  async until(holds) {
    for (const end = Date.now() + patience; !holds(); await this.page.waitForTimeout(100))
      assert.ok(Date.now() < end, `This never came true: ${holds}`);
  }
  press(keys) {
    return this.page.keyboard.press(keys);
  }

  async pick(text, label = text) {
    await this.find(".quick-input-box input").fill(text);
    await this.see(".quick-input-list .monaco-list-row.focused", label);
    await this.press("Enter");
  }
  async quickOpen(text, label) {
    // The panel takes the focus a moment after it comes to the front, and that closes the box.
    for (let tries = 1; ; tries++) {
      await this.press("F1");
      try {
        const timeout = tries < 5 ? 3000 : undefined;
        await this.find(".quick-input-box input").fill(text, { timeout });
        await this.find(".quick-input-list .monaco-list-row.focused", label).waitFor({ timeout });
        return await this.press("Enter");
      } catch (error) {
        if (tries === 5) throw error;
      }
    }
  }
  command(name) {
    return this.quickOpen(`>${name}`, name);
  }
  goTo(line, column) {
    return this.quickOpen(`:${line}:${column}`, `line ${line}`);
  }
  async open(name) {
    await this.quickOpen(name, name);
    // The tab comes to the front before its editor does, and until then a command would act on the file before it.
    await this.see(`.editor-group-container.active .monaco-editor.focused[data-uri$="/${name}"]`);
  }

  async quickFix(title) {
    // VS Code drops its request if the findings are published again meanwhile, as they are when typing pauses.
    const action = this.find(".action-widget .monaco-list-row.focused", title);
    for (let tries = 0; tries < 5 && !(await action.isVisible()); tries++) {
      await this.press("Control+.");
      await action.waitFor({ timeout: 5000 }).catch(() => {});
    }
    await action.waitFor();
    await this.press("Enter");
  }
  async save() {
    await this.press("Control+s");
    await this.gone(".tab.dirty");
  }

  get panel() {
    return this.page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
  }
  screenshot(name) {
    return this.page.screenshot({ path: path.join(root, `build/screenshots/${name}.png`), animations: "disabled" });
  }
}

/** Runs the named steps in order, in one workbench. Each builds on those before it, so the first that fails is the last. */
export async function withWorkbench(context, files, options, steps) {
  const code = await Workbench.start(files, options);
  context.after(() => code.stop());
  let failed = false;
  for (const [name, step] of Object.entries(steps)) {
    await context.test(name, { skip: failed }, () =>
      step(code).catch(async (error) => {
        failed = true;
        await code.screenshot(`failed ${name}`);
        throw error;
      }),
    );
  }
}
