import { mergeRecords } from './merge.ts';
import { Shelf, type SaveProblem } from './shelf.ts';
import { FORMAT_VERSION, isRecordOf, joinId, originOf, TABLES, type Stamped, type TableName } from './tables.ts';

const PREFIX = `voidstar/${FORMAT_VERSION}/`;
const keyOf = (table: TableName, id: string): string => `${PREFIX}${table}/${id}`;
const sameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** `elsewhere` says that the change was not this tab's. */
export type Listener = (elsewhere: boolean) => void;

export type TableRecord = [table: TableName, id: string, record: Stamped];

/**
 * Every record has a storage key of its own and is read afresh each time. Two tabs therefore never write over each
 * other's records, which they would if each saved its own copy of one document.
 */
export class Records {
  readonly #shelf: Shelf;
  readonly #listeners = new Set<Listener>();
  /** Authored records that another tab has changed since this one last wrote them. */
  readonly #changedElsewhere = new Set<string>();

  constructor(open: () => Storage) {
    this.#shelf = new Shelf(open);
  }

  get saveProblem(): SaveProblem | undefined {
    return this.#shelf.problem;
  }

  /** A record that is damaged reads as absent. */
  read(table: TableName, id: string): Stamped | undefined {
    try {
      const record: unknown = JSON.parse(this.#shelf.read(keyOf(table, id)) ?? 'null');
      return isRecordOf(table, id, record) ? record : undefined;
    } catch {
      return undefined;
    }
  }

  list(table: TableName, idPrefix = ''): [id: string, record: Stamped][] {
    return this.#shelf.keys(keyOf(table, idPrefix)).flatMap((key) => {
      const id = key.slice(keyOf(table, '').length);
      const record = this.read(table, id);
      return record ? [[id, record]] : [];
    });
  }

  write(table: TableName, id: string, value: unknown): void {
    const old = this.read(table, id);
    if (sameJson(old?.value ?? null, value)) return;
    if (old && this.#changedElsewhere.delete(keyOf(table, id))) this.#setAside(table, id, old);
    // A change follows the one it replaces, even when the clock was put back in between.
    this.#put(table, id, { at: Math.max(Date.now(), (old?.at ?? 0) + 1), value });
    this.#commit();
  }

  /** Returns how many records changed, and how many versions were set aside. */
  merge(incoming: TableRecord[]): { changed: number; setAside: number } {
    const outcome = { changed: 0, setAside: 0 };
    for (const [table, id, theirs] of incoming) {
      const ours = this.read(table, id);
      const merged = ours ? mergeRecords(table, ours, theirs) : theirs;
      const loser = merged === ours ? theirs : ours;
      if (loser && !sameJson(loser.value, merged.value) && this.#setAside(table, id, loser)) outcome.setAside++;
      if (sameJson(ours, merged)) continue;
      this.#put(table, id, merged);
      outcome.changed++;
    }
    this.#commit();
    return outcome;
  }

  /** Swaps a version that was set aside with the one that took its place. */
  restore(asideId: string): void {
    const aside = this.read('setAside', asideId);
    const origin = originOf(asideId);
    if (!aside || !origin) return;
    const current = this.read(...origin);
    if (current) this.#setAside(...origin, current);
    this.write(...origin, aside.value);
    this.write('setAside', asideId, null);
  }

  /** Leaves no mark of deletion, so an exported file can restore everything. */
  eraseAll(): void {
    for (const key of this.#shelf.keys(PREFIX)) this.#shelf.remove(key);
    this.#commit();
  }

  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Storage has changed behind this tab's back: at one key, or with null at any. */
  changedElsewhere(key: string | null): void {
    if (key !== null && !key.startsWith(PREFIX)) return;
    if (key !== null) this.#changedElsewhere.add(key);
    this.#notify(true);
  }

  #setAside(table: TableName, id: string, record: Stamped): boolean {
    const asideId = joinId(`${table}/${id}`, record.at);
    if (!TABLES[table].authored || record.value === null || this.read('setAside', asideId)) return false;
    this.#put('setAside', asideId, record);
    return true;
  }

  #put(table: TableName, id: string, record: Stamped): void {
    this.#shelf.put(keyOf(table, id), JSON.stringify(record));
  }

  #commit(): void {
    this.#shelf.save();
    this.#notify(false);
  }

  #notify(elsewhere: boolean): void {
    for (const listener of [...this.#listeners]) listener(elsewhere);
  }
}
