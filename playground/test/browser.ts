// Chromium, a server for the built page, and what a user does on that page.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, type TestContext } from "node:test";
import { chromium, type Page } from "playwright-core";
import { serve } from "../tools/serve";

const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
assert(executablePath, "put chromium on PATH, or its path in CHROMIUM");

const { server, url } = await serve(0, "/some/subpath/");
const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
after(async () => {
  await browser.close();
  server.close();
});

export const home = url;

/** Opens the page as a new user. The test fails if the page throws, breaks its policy or asks for anything elsewhere. */
export async function visit(t: TestContext, address = home, requested: string[] = []): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 760 } });
  const faults: string[] = [];
  context.setDefaultTimeout(60_000);
  context.on("request", (request) => requested.push(request.url()));
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  t.after(async () => {
    await context.close();
    assert.deepEqual([...faults, ...requested.filter((asked) => !asked.startsWith(home) && !/^(blob|data):/.test(asked))], []);
  });
  const page = await context.newPage();
  await page.goto(address);
  await idle(page);
  return page;
}

export async function idle(page: Page): Promise<void> {
  await page.locator("#progress").waitFor({ state: "hidden" });
}

export async function press(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name, exact: true }).click();
}

export async function write(page: Page, script: string): Promise<void> {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(script);
}

export async function start(page: Page, script: string): Promise<void> {
  await write(page, script);
  await page.keyboard.press("Control+Enter");
}

/** Returns what the script prints. */
export async function run(page: Page, script: string): Promise<string> {
  await start(page, script);
  return printed(page);
}

export async function enter(page: Page, text: string): Promise<string> {
  await page.locator("#prompt").focus();
  await page.keyboard.insertText(text);
  await page.keyboard.press("Enter");
  return printed(page);
}

/** Waits for the job to end. */
export async function printed(page: Page): Promise<string> {
  await idle(page);
  return (await page.locator("#output > :not(.echo)").allTextContents()).join("");
}

export async function scriptIn(page: Page): Promise<string> {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

export async function drop(page: Page, name: string, text: string): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
}

/** Waits for a file's picture, and fails unless the browser can draw it. */
export async function picture(page: Page, name: string): Promise<void> {
  await page.getByAltText(`The picture ${name}`).evaluate((image: HTMLImageElement) => image.decode());
}
