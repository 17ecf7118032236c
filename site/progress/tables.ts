/** What the store holds: each table's values, how to recognise one, and how two copies of a record become one. */

/** The version of the stored records and of the exported file. */
export const FORMAT_VERSION = 1;

/** A value with the time of its last change. Null marks a deletion, so that a merge does not bring the value back. */
export interface Stamped<Value = unknown> {
  at: number;
  value: Value | null;
}

export interface Answer {
  /** What the reader last chose or typed. Code belongs in `drafts`, which keeps both sides of a conflict. */
  response?: unknown;
  answeredAt: number;
  hints: number;
  solutionShown: boolean;
  solved: boolean;
  /** The time of the latest wrong answer, or 0. */
  missedAt: number;
}

/** Again, Hard, Good, Easy. */
export type Grade = 1 | 2 | 3 | 4;

export interface TableValues {
  lessons: { finished: boolean };
  place: { lesson: string; heading?: string };
  answers: Answer;
  drafts: unknown;
  classroom: unknown;
  /** Versions of drafts and classroom work that lost a conflict. */
  setAside: unknown;
  reviews: Grade;
  /** One record, `current`: the cards that a cram has still to show. */
  cram: { remaining: string[]; total: number };
  suspended: boolean;
  settings: unknown;
}

export type TableName = keyof TableValues;

interface TableRules {
  accepts(value: unknown): boolean;
  acceptsId?(id: string): boolean;
  /** Holds text that somebody typed, of which no version is dropped unseen. */
  authored?: true;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const LAST_MOMENT = Date.UTC(9999, 0);

function isTime(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= LAST_MOMENT;
}

function shaped(fields: Record<string, (field: unknown) => boolean>): TableRules['accepts'] {
  return (value) => isObject(value) && Object.entries(fields).every(([name, accepts]) => accepts(value[name]));
}

const anything = (): boolean => true;
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const endsInTime = (id: string): boolean => /@[1-9]\d*$/.test(id) && isTime(Number(splitId(id)[1]));
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isText = (value: unknown): boolean => typeof value === 'string';

export const TABLES: Readonly<Record<TableName, TableRules>> = {
  lessons: { accepts: shaped({ finished: isBoolean }) },
  place: { accepts: shaped({ lesson: isText, heading: (heading) => heading === undefined || isText(heading) }) },
  answers: {
    accepts: shaped({
      answeredAt: isTime,
      hints: isCount,
      solutionShown: isBoolean,
      solved: isBoolean,
      missedAt: isTime,
    }),
  },
  drafts: { accepts: anything, authored: true },
  classroom: { accepts: anything, authored: true },
  setAside: { accepts: anything, acceptsId: (id) => originOf(id) !== undefined },
  reviews: { accepts: (grade) => grade === 1 || grade === 2 || grade === 3 || grade === 4, acceptsId: endsInTime },
  cram: { accepts: shaped({ remaining: (ids) => Array.isArray(ids) && ids.every(isText), total: isCount }) },
  suspended: { accepts: isBoolean },
  settings: { accepts: anything },
};

export function isRecordOf(table: TableName, id: string, record: unknown): record is Stamped {
  if (TABLES[table].acceptsId?.(id) === false) return false;
  if (!isObject(record) || !isTime(record.at) || record.value === undefined) return false;
  return record.value === null || TABLES[table].accepts(record.value);
}

/** Some ids end in a second part, such as a time or a hash, which never holds an `@`. */
export function joinId(subject: string, suffix: string | number): string {
  return `${subject}@${suffix}`;
}

export function splitId(id: string): [subject: string, suffix: string] {
  const cut = id.lastIndexOf('@');
  return cut < 0 ? [id, ''] : [id.slice(0, cut), id.slice(cut + 1)];
}

/** The record of which a set-aside version, with the id `TABLE/ID@TIME`, is a version. */
export function originOf(asideId: string): [table: TableName, id: string] | undefined {
  const [, table, id] = /^(\w+)\/(.*)@\d+$/s.exec(asideId) ?? [];
  return TABLES[table as TableName]?.authored ? [table as TableName, id] : undefined;
}
