import { readProgressFile } from '../../site/progress/import.ts';
import { openProgress, type Progress } from '../../site/progress/store.ts';

/** Web storage, whose keys are its own properties. It throws like a browser's once `quota.characters` are used. */
export function memoryStorage(quota = { characters: Infinity }) {
  const methods = {
    getItem: (key: string) => items[key] ?? null,
    removeItem: (key: string) => delete items[key],
    setItem(key: string, text: string) {
      const used = quota.characters === Infinity ? 0 : Object.values({ ...items, [key]: text }).join('').length;
      if (used > quota.characters) throw new DOMException('Full', 'QuotaExceededError');
      items[key] = text;
    },
  };
  const items: Record<string, string> = Object.create(methods);
  return items as unknown as Storage;
}

export function openTab(storage = memoryStorage()) {
  return openProgress(() => storage);
}

export async function importInto(progress: Progress, content: BlobPart) {
  return progress.records.merge(await readProgressFile(new Blob([content])));
}
