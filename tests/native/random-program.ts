// Writes random programs that are well defined in both C and C++. Each prints a checksum of all that it computes.

const INTEGERS = ['int8_t', 'uint8_t', 'int16_t', 'uint16_t', 'int32_t', 'uint32_t', 'int64_t', 'uint64_t'];
const SCALARS = [...INTEGERS, 'float', 'double', 'long double'];
const EDGES = [
  '0',
  '1',
  '127',
  '128',
  '65535',
  '2147483647',
  '2147483648u',
  '9007199254740993u',
  '9223372036854775808u',
  '18446744073709551615u',
];

const PRELUDE = `#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
static uint64_t sum = 1;
static void note(uint64_t value) { sum = (sum ^ value) * 1099511628211u; }
static int64_t whole(long double x) { return (int64_t)(x * 64); }
static int64_t quotient(int64_t a, int64_t b) { return b == 0 || b == -1 ? a : a / b + a % b; }
static int32_t quotient32(int32_t a, int32_t b) { return b == 0 || b == -1 ? a : a / b ^ a % b; }
`;

export function randomProgram(seed) {
  let state = seed;
  const below = (limit) => Math.floor(((state = (Math.imul(state, 747796405) + 2891336453) >>> 0) / 2 ** 32) * limit);
  const pick = (items) => items[below(items.length)];
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

  // A struct's leaves are the paths to its scalars.
  const structs = [];
  for (let s = 0; s < 4; s++) {
    const fields = times(1 + below(4), (i) => {
      const [name, type, inner] = [`m${i}`, pick(SCALARS), structs[below(s)]];
      const leaf = (path, of = type) => ({ path: `.${name}${path}`, type: of });
      return pick([
        { text: `${type} ${name};`, leaves: [leaf('')] },
        { text: `${type} ${name}[2];`, leaves: [leaf('[0]'), leaf('[1]')] },
        {
          text: `${pick(['int', 'unsigned'])} ${name} : ${2 + below(29)};`,
          leaves: [{ ...leaf('', 'int32_t'), isBitField: true }],
        },
        { text: `union { double other; ${type} used; } ${name};`, leaves: [leaf('.used')] },
        ...(inner
          ? [
              {
                text: `${inner.name} ${name};`,
                leaves: inner.leaves.map((each) => ({ ...each, path: `.${name}${each.path}` })),
              },
            ]
          : []),
      ]);
    });
    structs.push({
      name: `S${s}`,
      text: `typedef struct { ${fields.map(({ text }) => text).join(' ')} } S${s};`,
      leaves: fields.flatMap(({ leaves }) => leaves),
    });
  }

  const placesOf = (name, struct) => struct.leaves.map((leaf) => ({ ...leaf, text: name + leaf.path }));
  const isFloat = ({ type }) => !INTEGERS.includes(type);
  const read = (place) => (isFloat(place) ? `(uint64_t)whole(${place.text})` : `(uint64_t)${place.text}`);
  // Floats stay small, so that converting them back is defined.
  const assign = (place, value) =>
    `${place.text} = ${isFloat(place) ? `(${place.type})(int16_t)(${value}) / 7` : `(${place.type})(${value})`};`;

  const expression = (places, depth) => {
    if (depth === 0) return below(4) ? read(pick(places)) : `(uint64_t)${pick(EDGES)}`;
    const [a, b] = times(2, () => expression(places, depth - 1));
    const type = pick(INTEGERS);
    return pick([
      `(${a} ${pick(['+', '-', '*', '&', '|', '^'])} ${b})`,
      `(${a} ${pick(['<<', '>>'])} (${b} & 63))`,
      `(${a} ${pick(['/', '%'])} (${b} | 1))`,
      `(uint64_t)((${type})${a} >> (${b} & 7))`,
      `(uint64_t)((${type})${a} ${pick(['<', '<=', '==', '>'])} (${pick(INTEGERS)})${b})`,
      `(uint64_t)((uint32_t)${a} ${pick(['*', '-', '/'])} ((uint32_t)${b} | 1))`,
      `(uint64_t)((int16_t)${a} * (int8_t)${b} - (uint16_t)${b})`,
      `(uint64_t)${pick(['quotient', 'quotient32'])}(${a}, ${b})`,
      `(uint64_t)whole((${pick(SCALARS.slice(-3))})(int32_t)${a} / ((uint16_t)${b} + 3))`,
      `(${a} ${pick(['&&', '||'])} ${b} & 1 ? ~${a} : -${b})`,
      `(uint64_t)((unsigned __int128)${a} * ${b} >> ${below(128)})`,
    ]);
  };

  let names = 0;
  const functions = [];
  const statement = (places, depth) => {
    const value = () => expression(places, 1 + below(2));
    const block = () => `{ ${times(1 + below(3), () => statement(places, depth - 1)).join(' ')} }`;
    const name = `v${names++}`;
    const addressable = pick(places.filter(({ isBitField }) => !isBitField));
    const simple = [
      () => assign(pick(places), value()),
      () => `note(${value()});`,
      () =>
        `{ void *${name} = &${addressable.text}; ${assign({ ...addressable, text: `*(${addressable.type} *)${name}` }, value())} }`,
      () => {
        const callee = pick(functions);
        if (!callee) return ';';
        const leaf = pick(placesOf(name, callee.result));
        return `{ ${callee.result.name} ${name} = ${callee.name}(g${callee.parameter.name}, ${value()}); note(${read(leaf)}); g${callee.result.name} = ${name}; }`;
      },
      () => {
        const struct = pick(structs);
        const leaf = pick(placesOf(`(*${name})`, struct));
        const copy = pick([`*${name} = g${struct.name};`, `memcpy(${name}, &g${struct.name}, sizeof *${name});`]);
        return `{ ${struct.name} *${name} = (${struct.name} *)malloc(sizeof *${name}); ${copy} ${assign(leaf, value())} g${struct.name} = *${name}; free(${name}); }`;
      },
    ];
    const compound = [
      () => `if (${value()} & 1) ${block()} else ${block()}`,
      () =>
        `for (int ${name} = 0; ${name} < 3; ${name}++) { if (${value()} % 5 == 0) ${pick(['break', 'continue'])}; ${block()} }`,
      () => `switch (${value()} % 4) { case 0: ${block()} case 1: ${block()} break; default: ${block()} }`,
      () => `{ if (${value()} & 2) goto ${name}; ${block()} ${name}:; }`,
    ];
    return pick(depth > 0 && below(2) ? compound : simple)();
  };

  const globals = structs.flatMap((struct) => placesOf(`g${struct.name}`, struct));
  for (let f = 0; f < 4; f++) {
    const [result, parameter, type] = [pick(structs), pick(structs), pick(INTEGERS)];
    const known = [...globals, ...placesOf('p', parameter), { text: 'n', type }];
    const setUp = placesOf('r', result).map((place) => assign(place, expression(known, 1)));
    const body = times(5, () => statement([...known, ...placesOf('r', result)], 2));
    const text = `static ${result.name} f${f}(${parameter.name} p, ${type} n) {\n${[`${result.name} r;`, ...setUp, ...body, 'return r;'].join('\n')}\n}`;
    functions.push({ name: `f${f}`, result, parameter, text });
  }

  const main = [
    ...globals.map((place) => assign(place, `${pick(EDGES)} ^ ${below(1e9)}u`)),
    ...functions.map(
      ({ name, parameter }) => `${name}(g${parameter.name}, (uint8_t)sum); printf("%llx\\n", (unsigned long long)sum);`,
    ),
    ...globals.map((place) => `note(${read(place)});`),
    'printf("%llx\\n", (unsigned long long)sum);',
  ];
  const declarations = structs.map(({ text, name }) => `${text}\nstatic ${name} g${name};`);
  return [PRELUDE, ...declarations, ...functions.map(({ text }) => text), 'int main(void) {', ...main, '}\n'].join(
    '\n',
  );
}
