import { PALETTE, type CodeLine } from '../../../playground/code/tokens.ts';

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');
}

export function lineHtml(tokens: CodeLine): string {
  const parts = tokens.map((token) => {
    if (typeof token === 'string') return escapeHtml(token);
    const { light, dark } = PALETTE[token[1]];
    return `<span style="color:light-dark(${light},${dark})">${escapeHtml(token[0])}</span>`;
  });
  return parts.join('');
}
