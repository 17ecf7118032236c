import { UnsupportedIr } from '../../ir/scanner.ts';
import { calleeName, constantNumber, type Instruction } from '../../ir/syntax.ts';
import type { Storage } from '../../objects/storage.ts';
import { Ending } from '../ending.ts';
import { ABORTED } from '../exceptions.ts';
import { numericIntrinsic } from '../numeric-intrinsics.ts';
import { translateCoroutineIntrinsic } from './coroutine-intrinsics.ts';
import type { Scope } from './scope.ts';

const IGNORED =
  /^(assume|invariant\.|experimental\.noalias|prefetch|va_end|dbg\.|var\.annotation|fake\.use|sideeffect|donothing|codeview)/;
const FIRST_ARGUMENT =
  /^(ptr\.annotation|expect|threadlocal\.address|launder\.invariant|strip\.invariant|annotation|ssa\.copy)/;

export function translateIntrinsic(scope: Scope, call: Instruction): void {
  const { t, locals } = scope;
  const name = calleeName(call).slice('llvm.'.length);
  const args = call.operands.slice(1);
  if (IGNORED.test(name)) return;
  if (FIRST_ARGUMENT.test(name)) return t.alias(call.result, t.operand(args[0]));
  switch (name.split('.')[0]) {
    case 'lifetime':
      return locals.translateLifetime(call);
    case 'memcpy':
    case 'memmove':
      return copy(scope, call);
    case 'memset':
      t.emit(
        `m.blocks.fill(${t.pair(args[0])},${t.value(args[1])},${t.value(args[2])},${t.constant(t.site(call))},${t.constant(calledName(scope, call, 'memset'))});`,
      );
      return;
    case 'coro':
      return translateCoroutineIntrinsic(t, name.slice('coro.'.length), call);
    case 'va_start':
      return t.emit(`m.varargs.start(${t.pair(args[0])},extra);`);
    case 'va_copy':
      return t.emit(`m.blocks.copy(${t.pair(args[0])},${t.pair(args[1])},m.varargs.listSize,'object');`);
    case 'stacksave':
      return void t.define(call, 'F.bottom', t.constant(t.machine.wild));
    case 'stackrestore':
      return t.emit(`S.shrink(F,${t.value(args[0])});`);
    case 'eh':
      return void t.define(call, t.value(args[0]));
    case 'objectsize':
      return void t.define(call, constantNumber(args[1]) ? '0' : '-1');
    case 'ptrmask':
      return void t.define(call, `${t.value(args[0])}&I.low32(${t.value(args[1])})`, t.operand(args[0]).companion);
    case 'trap':
    case 'debugtrap':
    case 'ubsantrap':
      return t.emit(`throw ${t.constant(new Ending('exited', 'The program hit a trap instruction.', ABORTED))};`);
  }
  if (name.startsWith('is.constant')) return void t.define(call, '0');
  const operation = args.length > 0 && numericIntrinsic(name, args[0].type, call.type);
  if (!operation) throw new UnsupportedIr(`the built-in llvm.${name}`);
  t.define(call, `${t.constant(operation)}(${args.map((each) => t.value(each)).join()})`);
}

/** Clang uses these intrinsics both for the C function of that name and for whole objects. */
function calledName({ t }: Scope, call: Instruction, name: string): string | undefined {
  const site = t.site(call);
  return site.line > 0 && ['std', name].includes(t.machine.source.nameAt(site)) ? name : undefined;
}

function copy({ t, facts, unions, locals }: Scope, call: Instruction): void {
  const [, to, from, size] = call.operands;
  const { machine } = t;
  const source = facts.take(from, 'load', 'bind-reference');
  const target = facts.take(to, 'store', 'member-call');
  unions.read(from, constantNumber(size) ?? 1);
  if (source && unions.stepsTo(from).length === 0) facts.expectObject('reads', source);
  if (target && unions.stepsTo(to).length === 0) facts.expectObject('writes', target);
  // `__builtin_bit_cast` and `__builtin_memcpy` copy bytes and not an object.
  const copiesBytes = t.judged && /^__builtin_(bit_cast|memcpy|memmove)$/.test(machine.source.nameAt(t.site(call)));
  const kind = copiesBytes || /bit_cast/.test(t.routine.symbol.name) ? 'memcpy' : 'object';
  t.emit(`m.blocks.copy(${t.pair(to)},${t.pair(from)},${t.value(size)},'${kind}',${t.constant(t.site(call))});`);
  unions.activate(to);
  if (t.judged && from.kind === 'global' && from.name.startsWith('__const.') && locals.at(to)) {
    const { initialiser } = t.routine.unit.module.variable(from.name);
    t.emit(
      `${t.constant((storage: Storage) => machine.unions.initialise(storage, initialiser!))}(${t.operand(to).companion});`,
    );
  }
}
