/** A deck for the tests, so that they do not change with the course. Its runs are stand-ins: no compiler is needed. */
import type { Finding, RunResult, Snapshot } from '../../runtime/index.ts';
import { buildCode } from '../../site/review/deck/code.ts';
import type { Card, Deck } from '../../site/review/deck/deck.ts';
import { renderCloze, renderText } from '../../site/review/deck/text.ts';

export const ALIASING: Finding = {
  kind: 'strict-aliasing',
  behaviour: 'undefined',
  message: 'This reads a `float`, but a `double` lives there.',
  section: '[basic.lval]',
  fix: 'Cast back to `double*`.',
  line: 4,
  column: 15,
  reference: 'reference/strict-aliasing/',
  access: { address: 4096, size: 4, usedType: 'float', actualType: 'double' },
};

export function resultOf(fields: Partial<RunResult>): RunResult {
  const clean = { exitCode: 0, stdout: '', stderr: '', findings: [], diagnostics: [], compilerLog: '' };
  return { status: 'exited', ...clean, ...fields };
}

export const SOURCE = `int main() {
    double volts = 2.5;
    void* p = &volts;
    float v = *static_cast<float*>(p);
    std::printf("<%f>\\n", v);
}
`;

const double = { type: 'double', family: 'float' } as const;
const volts = {
  object: { ...double, id: 'volts', name: 'volts', shape: 'scalar', address: 4096, size: 8, value: '2.5' },
  life: 'live',
  spans: [{ address: 4096, bytes: [0, 0, 0, 0, 0, 0, 4, 64], tag: double }],
} satisfies Snapshot['heap'][0];
const snapshot = {
  littleEndian: true,
  frames: [{ id: 'main', function: 'main', line: 4, blocks: [volts] }],
  heap: [],
  statics: [],
};

async function concept(id: string, exercises: string[] = []): Promise<Card> {
  return {
    id,
    kind: 'concept',
    exercises,
    front: await renderText(`Ask ${id}?`),
    back: await renderText(`Tell ${id}.`),
  };
}

async function code(id: string, kind: 'prints' | 'defined' | 'which-line', result: Partial<RunResult>): Promise<Card> {
  const built = await buildCode(kind, { source: SOURCE, language: 'cpp' }, [[2, 5]], { result: resultOf(result) });
  return { ...(await concept(id)), kind, code: { ...built, memory: { snapshot } } };
}

const lesson = (id: string, cards: Card[]) => ({ id, title: `On \`${id}\``, href: `/lessons/${id}/`, cards });
const numbered = (name: string) => Promise.all([1, 2, 3, 4, 5].map((number) => concept(`${name}-${number}`)));

export const deck: Deck = {
  chapters: [
    {
      id: 'pointers',
      title: 'Pointers',
      lessons: [
        lesson('casting', [
          await concept('holds'),
          { ...(await concept('cast-back')), kind: 'cloze', ...(await renderCloze('Use `{?std::any_cast?}<int>`.')) },
          await code('round-trip', 'prints', { stdout: '<2.5>\n\t"done"\n' }),
          await code('punned', 'defined', { stdout: 'garbage', findings: [ALIASING] }),
          await code('guilty', 'which-line', { findings: [ALIASING] }),
        ]),
        lesson('tags', await numbered('tag')),
      ],
    },
    {
      id: 'unions',
      title: 'Unions',
      lessons: [lesson('members', [...(await numbered('member')), await concept('active', ['pick-member'])])],
    },
  ],
};
