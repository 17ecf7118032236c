import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import type { z } from 'zod';

/** A mistake in content. Its message begins with the file's name. */
export class ContentError extends Error {
  constructor(file: string, message: string, line?: number) {
    super(`${file}${line ? `:${line}` : ''}: ${message}`);
  }
}

/** Gathers mistakes, so that an author hears of all of them at once. */
export class Problems {
  readonly messages = new Set<string>();

  add(file: string, message: string, line?: number): void {
    this.messages.add(new ContentError(file, message, line).message);
  }

  /** An error that does not name a file is laid at `file`. */
  caught(file: string, error: unknown, line?: number): undefined {
    if (error instanceof ContentError) this.messages.add(error.message);
    else this.add(file, (error as Error).message, line);
  }

  attempt<Value>(file: string, action: () => Value, line?: number): Value | undefined {
    try {
      return action();
    } catch (error) {
      return this.caught(file, error, line);
    }
  }

  throwIfAny(): void {
    if (this.messages.size > 0) throw new Error(`The content has mistakes:\n${[...this.messages].join('\n')}`);
  }
}

export function readText(file: string): string {
  try {
    return readFileSync(file, 'utf8')
      .replace(/^\uFEFF/, '')
      .replaceAll('\r\n', '\n');
  } catch {
    throw new ContentError(file, 'this file is missing');
  }
}

export function validated<Schema extends z.ZodType>(file: string, schema: Schema, value: unknown): z.infer<Schema> {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const issues = error.issues.map(({ path, message }) => (path.length ? `${path.join('.')}: ${message}` : message));
  throw new ContentError(file, issues.join('; '));
}

export function readYaml<Schema extends z.ZodType>(
  file: string,
  schema: Schema,
  text = readText(file),
): z.infer<Schema> {
  let value: unknown;
  try {
    value = parse(text);
  } catch (error) {
    throw new ContentError(file, (error as Error).message);
  }
  return validated(file, schema, value);
}
