import { unsupported } from '../../machine/ending.ts';
import type { Process } from '../../machine/process.ts';
import type { Shim } from '../../machine/shim.ts';
import { startOf, type Int, type Pointer } from '../../machine/values.ts';

/** Every form of `operator new` and `operator delete`: sized, aligned, `nothrow`, and for arrays. */
export function operatorShim(name: string): Shim | undefined {
  const [, operator, rest] =
    /^_Z(nw|na|dl|da)(?:Pv[mj]?|[mj])((?:St11align_val_t)?(?:RKSt9nothrow_t)?)$/.exec(name) ?? [];
  if (!operator) return undefined;
  const family = operator[1] === 'a' ? 'new[]' : 'new';
  if (operator[0] === 'd') {
    return (p: Process, block: Pointer) => {
      const replacement = replacementFor(p, '_ZdlPv');
      return replacement
        ? void p.machine.calls.invoke(replacement, [block])
        : p.machine.allocator.release(block, family);
    };
  }
  return (p: Process, size: Int, align: Int) => {
    const replacement = rest.includes('align') ? undefined : replacementFor(p, `_Znw${name[4]}`);
    if (replacement) return p.machine.calls.invoke(replacement, [size]) as Pointer;
    const storage = p.machine.allocator.allocate(
      family,
      p.size(size),
      rest.includes('align') ? Number(align) : 1,
      p.calledByReader ? family : '',
    );
    if (storage) return startOf(storage);
    return rest.includes('nothrow') || p.machine.language === 'arduino' ? p.null : throwBadAlloc(p);
  };
}

/** [new.delete]: the other forms call the plain one, which a program may have replaced. */
function replacementFor({ machine: { linker } }: Process, name: string): Pointer | undefined {
  return linker.units[0].module.symbols.get(name)?.defined ? startOf(linker.find(name)!) : undefined;
}

function throwBadAlloc({ machine: { linker, calls } }: Process): never {
  const thrower = linker.find('_ZSt17__throw_bad_allocv');
  if (thrower) calls.invoke(startOf(thrower), []);
  throw unsupported('`std::bad_alloc` on this target');
}
