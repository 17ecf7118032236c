import { href } from '../href.ts';

interface Section {
  url: string;
  title: string;
  /** HTML: the page's text, escaped, with the matches in `<mark>`. */
  excerpt: string;
  locations: number[];
}

interface Hit {
  meta: { title: string };
  sub_results: Section[];
}

interface Pagefind {
  /** Null when a later search has taken over. */
  debouncedSearch(query: string): Promise<{ results: { data(): Promise<Hit> }[] } | null>;
}

const MOST_HITS = 12;

const dialog = document.querySelector<HTMLDialogElement>('[data-search]')!;
const input = dialog.querySelector('input')!;
const status = dialog.querySelector('p')!;
const list = dialog.querySelector('ol')!;

function entryFor({ meta, sub_results: sections }: Hit): HTMLLIElement {
  const best = sections.reduce((a, b) => (b.locations.length > a.locations.length ? b : a));
  const title = document.createElement('strong');
  title.textContent = best.title === meta.title ? meta.title : `${meta.title} › ${best.title}`;
  const link = Object.assign(document.createElement('a'), { href: best.url, innerHTML: best.excerpt });
  link.prepend(title);
  const entry = document.createElement('li');
  entry.append(link);
  return entry;
}

async function search(query: string): Promise<void> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ href('pagefind/pagefind.js'));
  const found = await pagefind.debouncedSearch(query);
  if (!found) return;
  const hits = await Promise.all(found.results.slice(0, MOST_HITS).map((result) => result.data()));
  if (query !== input.value) return;
  list.replaceChildren(...hits.map(entryFor));
  const count = found.results.length;
  status.textContent = query.trim() && `${count || 'No'} ${count === 1 ? 'page matches' : 'pages match'} “${query}”.`;
}

input.addEventListener('input', () =>
  search(input.value).catch(() => (status.textContent = 'The search index could not be loaded.')),
);
input.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  list.querySelector('a')?.click();
});
list.addEventListener('click', () => dialog.close());
document.querySelector('[data-search-open]')!.addEventListener('click', () => dialog.showModal());
document.addEventListener('keydown', (event) => {
  if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
  event.preventDefault();
  dialog.showModal();
});
