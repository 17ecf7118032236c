import { openAsBlob } from 'node:fs';
import { access, constants, readFile, stat } from 'node:fs/promises';
import { getSystemErrorMap } from 'node:util';

/** A file whose bytes are read only as they are needed. Rejects with a sentence that names the cause. */
export async function openFile(path: string): Promise<Blob> {
  try {
    await access(path, constants.R_OK);
    // A pipe has no size, and can be read only once.
    return (await stat(path)).isFile() ? await openAsBlob(path) : new Blob([await readFile(path)]);
  } catch (cause) {
    const { errno = 0, message } = cause as NodeJS.ErrnoException;
    throw new Error(`It cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`, { cause });
  }
}
