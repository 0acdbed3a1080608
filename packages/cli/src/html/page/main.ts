// The page's entry point: the list of messages, its filter, and the keys that work everywhere.
import { byId, digits, element, onKey, span } from "./dom.js";
import { List } from "./list.js";
import { MessageView, VERDICTS } from "./message.js";
import { Store } from "./store.js";

const store = await Store.open();
const { title, summary, entries } = store.index;
const filter = byId<HTMLInputElement>("filter");
const flagged = byId<HTMLInputElement>("flagged");
const message = new MessageView();
const list: List = new List(byId("messages"), { create }, choose);

/** The entries that pass the filter, and the one whose message is shown. */
let shown: number[] = [];
let current = -1;

const isFlagged = (entry: number) => entries[entry].verdict !== "valid";

function create(index: number): HTMLElement {
  const { number, name, gist, verdict, findings } = entries[shown[index]];
  const row = list.option(
    index,
    verdict,
    span("number dim", String(number ?? "")),
    span("name", name),
    span("gist dim", gist),
  );
  if (findings > 0) {
    const badge = span(
      `badge ${verdict}`,
      `${verdict === "invalid" ? "✕" : "!"} ${digits(findings)}`,
    );
    badge.setAttribute("aria-label", `${VERDICTS[verdict]}, findings: ${findings}`);
    row.append(badge);
  }
  return row;
}

async function choose(index: number, backwards = false): Promise<void> {
  list.select(index);
  const entry = shown[index];
  if (entry === current) return;
  current = entry;
  const detail = await store.detail(entry);
  if (entry === current) message.show(entries[entry], detail, backwards);
}

async function applyFilter(): Promise<void> {
  const query = filter.value;
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  if (words.length > 0) byId("shown").textContent = "Searching…";
  const texts = words.length > 0 ? await store.texts() : [];
  if (query !== filter.value) return;
  shown = [...entries.keys()].filter(
    (entry) =>
      (!flagged.checked || isFlagged(entry)) && words.every((word) => texts[entry].includes(word)),
  );
  byId("shown").textContent = `${digits(shown.length)} of ${digits(entries.length)}`;
  list.reset(shown.length);
  if (shown.length > 0) return choose(Math.max(0, shown.indexOf(current)));
  current = -1;
  list.select(-1);
  message.clear("No message matches");
}

function stepMessage(step: 1 | -1): void {
  if (list.kept + step in shown) void choose(list.kept + step);
}

/** Goes through the findings of this message, and then to the nearest message that has some. */
function stepFinding(step: 1 | -1): void {
  if (message.stepFinding(step)) return;
  let index = list.kept + step;
  while (index in shown && !isFlagged(shown[index])) index += step;
  if (index in shown) void choose(index, step < 0);
}

const SHORTCUTS: Readonly<Partial<Record<string, () => void>>> = {
  "/": () => {
    filter.focus();
    filter.select();
  },
  j: () => stepMessage(1),
  k: () => stepMessage(-1),
  n: () => stepFinding(1),
  p: () => stepFinding(-1),
};

onKey(document.body, (key) => {
  const action = document.activeElement === filter ? undefined : SHORTCUTS[key];
  action?.();
  return action !== undefined;
});
onKey(filter, (key) => {
  const leaves = key === "ArrowDown" || key === "Enter";
  if (leaves) list.view.focus();
  return leaves;
});
for (const control of [filter, flagged]) control.addEventListener("input", applyFilter);

document.title = `${title} · rfcwire`;
byId("title").textContent = title;
byId("total").textContent = summary.at(-1)!;
byId("summary").append(...summary.map((line) => element("li", {}, line)));
byId("flagged-count").textContent = `(${digits([...entries.keys()].filter(isFlagged).length)})`;
const widest = entries.reduce((most, { number = 0 }) => Math.max(most, number), 0);
list.view.style.setProperty("--digits", String(String(widest).length));
list.view.focus();
await applyFilter();
