import { FILE_FORMAT } from './export.ts';
import type { TableRecord } from './records.ts';
import { FORMAT_VERSION, isObject, isRecordOf, TABLES, type TableName } from './tables.ts';

/** Several times what a browser lets the store grow to. */
const MAX_FILE_MEGABYTES = 32;
/** Far deeper than any record of ours, and far short of what would overflow the stack when one is saved. */
const MAX_DEPTH = 64;

/** Its message completes the sentence "The file was not imported: …". */
export class RefusedFile extends Error {}

function decode(bytes: Uint8Array): string {
  // The file opens with an ASCII character, so UTF-16 shows in its first two bytes, with or without a byte-order mark.
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  try {
    return new TextDecoder(littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new RefusedFile('it is not text in UTF-8 or UTF-16');
  }
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new RefusedFile('it is empty');
  try {
    return JSON.parse(text);
  } catch {
    if (text.includes(FILE_FORMAT)) throw new RefusedFile('it is damaged or cut short, and is no longer valid JSON');
    return undefined;
  }
}

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((inner) => isTooDeep(inner, depth + 1));
}

function readTable(name: string, table: unknown): TableRecord[] {
  if (!Object.hasOwn(TABLES, name)) {
    throw new RefusedFile(`it holds “${name.slice(0, 60)}”, which this release of Voidstar does not know`);
  }
  if (!isObject(table)) throw new RefusedFile(`its “${name}” are damaged`);
  return Object.entries(table).map(([id, record]) => {
    if (!isRecordOf(name as TableName, id, record) || isTooDeep(record)) {
      throw new RefusedFile(`the record “${id.slice(0, 60)}” among its “${name}” is damaged`);
    }
    return [name as TableName, id, { at: record.at, value: record.value }];
  });
}

/** Checks the whole of an exported file before any of it is used. Throws `RefusedFile`. */
export async function readProgressFile(file: Blob): Promise<TableRecord[]> {
  if (file.size > MAX_FILE_MEGABYTES * 2 ** 20) throw new RefusedFile(`it is larger than ${MAX_FILE_MEGABYTES} MB`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw new RefusedFile('the browser could not read it');
  });
  const content = parse(decode(new Uint8Array(bytes)));
  if (!isObject(content) || content.format !== FILE_FORMAT) throw new RefusedFile('it is not a Voidstar progress file');

  const { version, tables } = content;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new RefusedFile(
      `it comes from a newer release of Voidstar (format ${version}; this site reads format ${FORMAT_VERSION})`,
    );
  }
  if (version !== FORMAT_VERSION) throw new RefusedFile('its format version is missing or damaged');
  if (!isObject(tables)) throw new RefusedFile('its records are missing');
  return Object.entries(tables).flatMap(([name, table]) => readTable(name, table));
}
