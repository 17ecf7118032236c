import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { decodeSource } from '../runtime/index.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** A text file in whatever encoding it was saved; `-` is standard input. Throws an error that names the cause. */
export async function readText(path: string): Promise<string> {
  try {
    return decodeSource(path === '-' ? await buffer(process.stdin) : await readFile(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${path}: ${CAUSES[code] ?? message.replace(/\.$/, '')}.`, { cause: error });
  }
}
