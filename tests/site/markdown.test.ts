import { expect, test } from 'vitest';
import { renderInline } from '../../site/markdown.ts';

test.each([
  ['[x](lesson:casting-back#the-way-back)', 'href="/lessons/casting-back/#the-way-back"'],
  ['[x](term:object)', 'href="/glossary/#object"'],
  ['[x](finding:memory-leak)', 'href="/reference/memory-leak/"'],
  ['so [basic.lval].', '/basic.lval">[basic.lval]</a>.'],
  ['[defns.undefined]', '/intro.defs#defns.undefined"'],
  ['[C17\n6.5p7]', '.pdf">[C17'],
  ['[C17 6.5p7]', '.pdf">[C17 6.5p7]</a>'],
  ['`a[item.index]` and b[0]', '<code>a[item.index]</code> and b[0]'],
])('%s', (text, html) => expect(renderInline(text)).toContain(html));
