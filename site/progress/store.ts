import { Records, type Listener } from './records.ts';
import { joinId, type Answer, type TableName, type TableValues } from './tables.ts';

/** Values are JSON. No method throws: what cannot be saved is kept until the page closes. */
export interface Table<Value> {
  get(id: string): Value | undefined;
  set(id: string, value: Value): void;
  delete(id: string): void;
  /** Sorted by id. `at` is the time of the last change. */
  entries(idPrefix?: string): { id: string; value: Value; at: number }[];
}

export interface AnswerChange {
  response?: unknown;
  /** A miss brings the exercise's cards forward. Once solved, an exercise stays solved. */
  outcome?: 'missed' | 'solved';
  /** How many hints have been shown. */
  hints?: number;
  solutionShown?: true;
}

/** An answer is filed under the hash of its question, so an edited question starts afresh. */
export interface Answers {
  get(exercise: string, hash: string): Answer | undefined;
  update(exercise: string, hash: string, change: AnswerChange): void;
}

export interface Progress {
  lessons: Table<TableValues['lessons']>;
  /** One record, `last`. */
  place: Table<TableValues['place']>;
  answers: Answers;
  drafts: Table<unknown>;
  classroom: Table<unknown>;
  settings: Table<unknown>;
  table<Name extends TableName>(name: Name): Table<TableValues[Name]>;
  /** Calls back after each change, in this tab or another. Returns the function that unsubscribes. */
  subscribe(listener: Listener): () => void;
  records: Records;
}

function openTable<Name extends TableName>(records: Records, name: Name): Table<TableValues[Name]> {
  type Value = TableValues[Name];
  return {
    get: (id) => (records.read(name, id)?.value ?? undefined) as Value | undefined,
    set: (id, value) => records.write(name, id, value ?? null),
    delete: (id) => records.write(name, id, null),
    entries: (idPrefix) =>
      records
        .list(name, idPrefix)
        .flatMap(([id, { at, value }]) => (value === null ? [] : [{ id, value: value as Value, at }])),
  };
}

const UNANSWERED: Answer = { answeredAt: 0, hints: 0, solutionShown: false, solved: false, missedAt: 0 };

function openAnswers(table: Table<Answer>): Answers {
  return {
    get: (exercise, hash) => table.get(joinId(exercise, hash)),
    update(exercise, hash, { response, outcome, hints = 0, solutionShown = false }) {
      const old = table.get(joinId(exercise, hash)) ?? UNANSWERED;
      const now = Math.max(Date.now(), old.answeredAt + 1, old.missedAt + 1);
      table.set(joinId(exercise, hash), {
        response: response === undefined ? old.response : response,
        answeredAt: response === undefined ? old.answeredAt : now,
        hints: Math.max(old.hints, hints),
        solutionShown: old.solutionShown || solutionShown,
        solved: old.solved || outcome === 'solved',
        missedAt: outcome === 'missed' ? now : old.missedAt,
      });
    },
  };
}

export function openProgress(storage: () => Storage): Progress {
  const records = new Records(storage);
  const table: Progress['table'] = (name) => openTable(records, name);
  return {
    lessons: table('lessons'),
    place: table('place'),
    answers: openAnswers(table('answers')),
    drafts: table('drafts'),
    classroom: table('classroom'),
    settings: table('settings'),
    table,
    subscribe: (listener) => records.subscribe(listener),
    records,
  };
}
