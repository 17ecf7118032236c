export type SaveProblem = 'blocked' | 'full';

/** Text by key, in web storage. What storage refuses stays in memory, and is offered again with each later write. */
export class Shelf {
  problem: SaveProblem | undefined;
  readonly #unsaved = new Map<string, string>();
  readonly #open: () => Storage;

  /** Takes a function because, where storage is blocked, merely naming `localStorage` throws. */
  constructor(open: () => Storage) {
    this.#open = open;
  }

  read(key: string): string | undefined {
    return this.#unsaved.get(key) ?? this.#attempt((storage) => storage.getItem(key)) ?? undefined;
  }

  keys(prefix: string): string[] {
    const saved = this.#attempt((storage) => Object.keys(storage)) ?? [];
    return [...new Set([...saved, ...this.#unsaved.keys()])].filter((key) => key.startsWith(prefix)).sort();
  }

  /** Takes effect at once for `read`; `save` makes it last. */
  put(key: string, text: string): void {
    this.#unsaved.set(key, text);
  }

  remove(key: string): void {
    this.#unsaved.delete(key);
    this.#attempt((storage) => storage.removeItem(key));
  }

  save(): void {
    this.problem = undefined;
    for (const [key, text] of this.#unsaved) {
      this.#attempt((storage) => {
        storage.setItem(key, text);
        this.#unsaved.delete(key);
      });
    }
  }

  #attempt<Result>(action: (storage: Storage) => Result): Result | undefined {
    try {
      return action(this.#open());
    } catch (error) {
      this.problem = (error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked';
      return undefined;
    }
  }
}
