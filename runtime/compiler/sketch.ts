/**
 * The Arduino IDE lets a sketch call a function that is defined further down, by declaring it first. So do we, from
 * the syntax tree that Clang dumps for the sketch as it stands.
 */

import type { SyntaxNode, SyntaxTree } from './syntax-tree.ts';

/** A declaration at the top level of the sketch, with its offsets in UTF-16 units. */
interface Declaration {
  node: SyntaxNode;
  start: number;
  end: number;
}

const WORD = /[\p{ID_Continue}$]+/gu;

/** The sketch with a prototype for each function that has none. Every line and byte column stays as it was. */
export function withPrototypes(tree: SyntaxTree): string {
  const { source } = tree;
  const declarations = tree.declarations.map((node) => ({
    node,
    start: tree.indexOf(node.range?.begin),
    end: tree.indexOf(node.range?.end),
  }));
  const gaps = declarations
    .map(({ start }) => start)
    .filter((gap) => !declarations.some(({ start, end }) => start < gap && gap <= end))
    .filter((gap) => !source.slice(0, gap).trimEnd().endsWith(']]'));
  const lineOf = (index: number): string => `\n#line ${tree.lineAt(index)}\n`;
  const indentOf = (index: number): string =>
    ' '.repeat(new TextEncoder().encode(source.slice(source.lastIndexOf('\n', index - 1) + 1, index)).length);

  const prototypes = new Map<number, string>();
  for (const declaration of declarations) {
    const body = bodyOf(declaration.node);
    if (!body) continue;
    const signature = source.slice(declaration.start, tree.indexOf(body.range?.begin));
    // Default arguments may be given only once, and the other two cannot be moved.
    if (/=(?!=)(?<![=!<>+*/-]=)|#|^template\s*<\s*>/.test(signature.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, ''))) continue;
    const ready = lastDependency(source, declaration, signature, declarations);
    const gap = gaps.find((index) => index > ready && index < declaration.start);
    if (gap === undefined) continue;
    const prototype = `${lineOf(declaration.start)}${indentOf(declaration.start)}${signature}\n;`;
    prototypes.set(gap, (prototypes.get(gap) ?? '') + prototype);
  }

  let result = source;
  for (const [gap, text] of [...prototypes].sort(([left], [right]) => right - left)) {
    result = result.slice(0, gap) + text + lineOf(gap) + indentOf(gap) + result.slice(gap);
  }
  return result;
}

/** The body, if this is the first that is heard of a free function and no macro wrote it. */
function bodyOf(node: SyntaxNode): SyntaxNode | undefined {
  if (node.previousDecl || node.parentDeclContextId || node.isInvalid || node.loc?.expansionLoc) return undefined;
  const pattern = node.kind === 'FunctionTemplateDecl' ? node.inner?.find(({ kind }) => kind === 'FunctionDecl') : node;
  const body =
    pattern?.kind === 'FunctionDecl' ? pattern.inner?.find(({ kind }) => kind === 'CompoundStmt') : undefined;
  return body?.range?.begin.expansionLoc ? undefined : body;
}

/** Where the last thing ends that the signature may need: a type, a constant, a macro or an #include. */
function lastDependency(source: string, { node, start }: Declaration, signature: string, all: Declaration[]): number {
  const macros = Array.from(source.slice(0, start).matchAll(/^[ \t]*#\s*(?:include|(?:define|undef)\s+(\w+)(.*))/gm));
  const words = new Set(signature.match(WORD));
  for (const [, name, replacement] of macros.toReversed()) {
    if (words.has(name)) replacement.match(WORD)?.forEach((word) => words.add(word));
  }
  words.delete(node.name ?? '');
  const parameters = new Set((node.inner ?? []).filter(({ kind }) => kind === 'ParmVarDecl').map(({ name }) => name));
  const provides = ({ kind, name = '', inner = [] }: SyntaxNode): boolean =>
    kind === 'UsingDirectiveDecl' ||
    (words.has(name) && !(parameters.has(name) && (kind === 'VarDecl' || kind === 'FunctionDecl'))) ||
    (/^(Enum|LinkageSpec|Namespace)Decl$/.test(kind ?? '') && inner.some(provides));
  return Math.max(
    -1,
    ...macros.filter(([, name]) => name === undefined || words.has(name)).map(({ index }) => index),
    ...all.filter((other) => other.end < start && provides(other.node)).map(({ end }) => end),
  );
}
