/** A function's IR as text: cleaned for reading, counted, and compared. */
import type { IrModule, IrSymbol } from '../../ir/module.ts';

const NAME = String.raw`(?:"[^"]*"|[-\w.$]+)`;
const LOCAL_OR_LABEL = new RegExp(`%(${NAME})|^(${NAME})(?=:)`, 'gm');
/** What speaks to the linker or the optimiser, and not of what the function does. */
const HINTS = new RegExp(
  String.raw`[%@]${NAME}| (?:(?:dso_local|linkonce_odr|weak_odr|internal|hidden|(?:local_)?unnamed_addr|noundef|nonnull|noalias|` +
    String.raw`readonly|writeonly|readnone|returned|writable|nofree|dead_on_\w+|#\d+)(?=[\s,)]|$)|comdat(?:\([^)]*\))?|` +
    String.raw`(?:dereferenceable(?:_or_null)?|captures|range|nofpclass)\([^)]*\)|initializes\(\(.*?\)\)|(?<!, )align \d+)`,
  'g',
);

export function readableIr({ text }: IrModule, { start, end }: IrSymbol): string {
  return text
    .slice(start, end)
    .split('\n')
    .filter((line) => !/^ +#dbg_|@llvm\.lifetime\./.test(line))
    .map((line) =>
      line.replace(/,? ![\w.]+ !\d+| +; preds = .*/g, '').replace(HINTS, (match) => (match[0] === ' ' ? '' : match)),
    )
    .join('\n');
}

/** A `switch`, an `invoke` and a landing pad go on over further lines, which are indented more. */
export function countInstructions(ir: string): number {
  return ir.match(/^ {2}[^ \]]/gm)?.length ?? 0;
}

/** Equal for two functions that differ only in names: their own, their values' and their types'. */
export function shapeOf(module: IrModule, symbol: IrSymbol, ir: string): string {
  const numbers = new Map<string, number>();
  const rename = (text: string): string =>
    text.replace(LOCAL_OR_LABEL, (_, local: string | undefined, label: string) => {
      const name = (local ?? label).replace(/^"|"$/g, '');
      const layout = module.types.definitions.get(name);
      if (layout !== undefined) return rename(layout);
      if (!numbers.has(name)) numbers.set(name, numbers.size);
      return `%${numbers.get(name)}`;
    });
  return rename(ir).replace(new RegExp(`@${NAME}`, 'g'), (name) =>
    name.replace(/[@"]/g, '') === symbol.name ? '@' : name,
  );
}
