import type { ThemeRegistration } from 'shiki/core';
import { PALETTE } from './tokens.ts';

const SCOPES: Record<keyof typeof PALETTE, string[]> = {
  plain: ['keyword.operator', 'storage.modifier.pointer', 'storage.modifier.reference', 'storage.modifier.array'],
  comment: ['comment', 'punctuation.definition.comment'],
  keyword: [
    'keyword',
    'storage',
    'constant.language',
    'variable.language',
    'keyword.operator.wordlike',
    'keyword.operator.cast',
    'keyword.operator.sizeof',
    'keyword.operator.new',
    'keyword.operator.delete',
    'keyword.operator.functionlike',
  ],
  type: ['storage.type.built-in', 'storage.type.primitive', 'entity.name.type', 'support.type'],
  function: ['entity.name.function'],
  string: ['string', 'constant.character'],
  number: ['constant.numeric', 'keyword.other.unit'],
};

function theme(type: 'light' | 'dark', background: string): ThemeRegistration & { name: string } {
  return {
    name: `voidstar-${type}`,
    type,
    colors: { 'editor.foreground': PALETTE.plain[type], 'editor.background': background },
    tokenColors: Object.entries(PALETTE).map(([kind, colours]) => ({
      scope: SCOPES[kind as keyof typeof PALETTE],
      settings: { foreground: colours[type] },
    })),
  };
}

/** Shiki themes for all code on the site. They hold no red: that is kept for faults. */
export const CODE_THEMES = { light: theme('light', '#ffffff'), dark: theme('dark', '#151b2e') };
