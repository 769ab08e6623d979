// Joins the parts of the page.
import { announce, dismiss } from "./banner";
import { type Action, messageOf, part } from "./dom";
import { Drafts } from "./drafts";
import { acceptFiles } from "./drop";
import { showEarlier } from "./earlier";
import { Editor } from "./editor/editor";
import { type Example, examples, filesOf, fillMenu } from "./examples";
import { fragmentOf, holdsScript, scriptOf } from "./link";
import { attachPrompt } from "./prompt";
import { sizeOf } from "./results/shelf";
import { Session } from "./session";

const largestFile = 256e6;

const exampleWith = (text: string) => examples.find((example) => example.text === text);

const menu = part("examples", HTMLSelectElement);
const drafts = new Drafts((text) => exampleWith(text) !== undefined);
const session: Session = new Session((place) => editor.goTo(place));
const editor = new Editor(part("editor", HTMLElement), drafts.restored ?? examples[0].text, session.engine, changed);

function changed(text: string): void {
  if (!drafts.save(text)) announce("The browser will not store this text, so a reload would lose it.");
  menu.value = exampleWith(text)?.path ?? "";
  // A reload must not bring back the link's older text.
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

/** Puts another script in the editor without running it, and leaves a way back. */
function open(text: string, news: string): void {
  const old = editor.text;
  if (text === old) return;
  if (!drafts.keep(old) && !confirm("The browser will not store your present text. Replace it all the same?")) {
    menu.value = "";
    return;
  }
  if (exampleWith(old) || old.trim() === "") announce(news);
  else announce(`${news} Your text is kept under Earlier.`, { label: "Go back", act: () => restore(old) });
  editor.text = text;
  void session.clear();
}

function restore(text: string): void {
  open(text, "Restored an earlier script.");
}

function run(): void {
  dismiss();
  void session.run(editor.text);
}

function supply(example: Example): void {
  for (const [name, bytes] of filesOf(example)) session.engine.put(name, bytes);
}

async function openLink(): Promise<void> {
  if (!holdsScript(location.hash)) return;
  try {
    open(await scriptOf(location.hash), "Opened a shared script. It runs when you press Run.");
  } catch (error) {
    announce(`The link cannot be opened: ${messageOf(error)}.`);
  }
}

async function share(): Promise<void> {
  try {
    history.replaceState(null, "", await fragmentOf(editor.text));
  } catch (error) {
    announce(`The script cannot be shared: ${messageOf(error)}.`);
    return;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    announce("Copied a link that holds the script.");
  } catch {
    announce("The link in the address bar now holds the script. Copy it from there.");
  }
}

function actionsFor(name: string, bytes: Uint8Array): Action[] {
  if (/\.bva$/i.test(name)) return [{ label: "Edit", act: () => open(new TextDecoder().decode(bytes), `Opened ${name}.`) }];
  const read = { label: "Read", act: () => void session.enter(`let input = read(${JSON.stringify(name)}); input`) };
  const check = { label: "Check", act: () => void session.check(name) };
  return /\.json(\.\w+)?$/i.test(name) ? [check, read] : [read];
}

async function add(file: File): Promise<void> {
  try {
    if (file.size > largestFile) throw new Error(`it is larger than ${sizeOf(largestFile)}`);
    const bytes = new Uint8Array(await file.arrayBuffer());
    session.shelf.showAdded(file.name, bytes, actionsFor(file.name, bytes));
    session.engine.put(file.name, bytes);
  } catch (error) {
    announce(`${file.name} cannot be added: ${messageOf(error)}`);
  }
}

fillMenu(menu);
menu.value = exampleWith(editor.text)?.path ?? "";
menu.onchange = () => {
  const example = examples.find(({ path }) => path === menu.value);
  if (!example) return;
  supply(example);
  open(example.text, `Opened examples/${example.path}.`);
};
part("run", HTMLElement).onclick = run;
part("stop", HTMLElement).onclick = () => session.stop();
part("share", HTMLElement).onclick = share;
part("show-earlier", HTMLElement).onclick = () => showEarlier(drafts.earlier(), restore);
attachPrompt(part("prompt", HTMLTextAreaElement), () => session.isBusy, (text) => session.enter(text));
acceptFiles((file) => void add(file));
addEventListener("hashchange", () => void openLink());
addEventListener(
  "keydown",
  (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  },
  { capture: true },
);

examples.forEach(supply); // A restored or shared script may have begun as any of them.
if (holdsScript(location.hash)) void openLink();
else if (drafts.restored === undefined) run();
