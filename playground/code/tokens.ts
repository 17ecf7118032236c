export const PALETTE = {
  plain: { light: '#1f2538', dark: '#e3e5ee' },
  comment: { light: '#5c6274', dark: '#9ea6bf' },
  keyword: { light: '#6b35c9', dark: '#c5a8ff' },
  type: { light: '#006a78', dark: '#6fd6e2' },
  function: { light: '#1a4fb8', dark: '#8ab8ff' },
  string: { light: '#256c1c', dark: '#a3dd92' },
  number: { light: '#9c4700', dark: '#ffbd80' },
};

export type TokenKind = keyof typeof PALETTE;
export type Token = string | [text: string, kind: TokenKind];
export type CodeLine = Token[];

export function plainLines(source: string): CodeLine[] {
  return source.split(/\r\n?|\n/).map((line) => [line]);
}
