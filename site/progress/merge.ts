import type { Answer, Stamped, TableName } from './tables.ts';

/** A tie in time is settled by content, so that both sides of a merge choose the same. */
function isLater(at: number, value: unknown, otherAt: number, other: unknown): boolean {
  return at !== otherAt ? at > otherAt : (JSON.stringify(value) ?? '') > (JSON.stringify(other) ?? '');
}

function mergeAnswers(a: Answer, b: Answer): Answer {
  const { response, answeredAt } = isLater(b.answeredAt, b.response, a.answeredAt, a.response) ? b : a;
  return {
    ...(response === undefined ? {} : { response }),
    answeredAt,
    hints: Math.max(a.hints, b.hints),
    solutionShown: a.solutionShown || b.solutionShown,
    solved: a.solved || b.solved,
    missedAt: Math.max(a.missedAt, b.missedAt),
  };
}

/** Commutative, associative and idempotent: copies agree whatever the order and number of merges. */
export function mergeRecords(table: TableName, a: Stamped, b: Stamped): Stamped {
  if (table !== 'answers') return isLater(b.at, b.value, a.at, a.value) ? b : a;
  const value = a.value && b.value ? mergeAnswers(a.value as Answer, b.value as Answer) : (a.value ?? b.value);
  return { at: Math.max(a.at, b.at), value };
}
