/** Where a reader's edits are kept. The site passes its store in. */
export interface DraftStore {
  get(id: string): string | undefined;
  /** Undefined removes the draft. */
  set(id: string, text: string | undefined): void;
}
