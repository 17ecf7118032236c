/** The deck as a text file for Anki's importer, with the file headers of Anki 2.1.54 and later. */
import { PALETTE } from '../../../playground/code/tokens.ts';
import { isShown, outputOf, verdictOf, type Card, type CardCode, type Deck, type DeckLesson } from './deck.ts';
import { escapeHtml, lineHtml } from './html.ts';

/**
 * Anki matches notes by the GUID, so a card whose front was edited is still updated and not doubled. Cloze cards are
 * Basic notes too: Anki's cloze syntax takes the `::` of `std::any` as the start of a hint.
 */
const HEADERS = [
  '#separator:Tab',
  '#html:true',
  '#notetype:Basic',
  '#columns:GUID\tFront\tBack\tDeck\tTags',
  '#guid column:1',
  '#deck column:4',
  '#tags column:5',
];

const MONO = 'font-family:ui-monospace,Consolas,monospace';
const BLOCK = `${MONO};font-size:0.7em;text-align:left;white-space:pre;overflow-x:auto;padding:0.8em;border-radius:6px`;

/** A text import brings no style sheet. Code keeps a light ground in Anki's night mode too. */
function withInlineStyles(html: string, siteUrl: string): string {
  return html
    .replace(/<pre><code>(.*?)<\/code><\/pre>/gs, (_, code: string) => {
      const lines = code.replaceAll('\n', '<br>').replaceAll('\t', '    ');
      return `<pre style="${BLOCK};background:#f6f6f2;color:${PALETTE.plain.light}">${lines}</pre>`;
    })
    .replaceAll('<code>', `<code style="${MONO};font-size:0.9em">`)
    .replace(/<span style="color:light-dark\((#\w+),#\w+\)">/g, '<span style="color:$1">')
    .replace(/<span class="blank"[^>]*>/g, '<span style="font-weight:bold">')
    .replace(/ href="\//g, () => ` href="${new URL(siteUrl).origin}/`)
    .replace(/[\t\r\n]+/g, ' ')
    .trim();
}

function listingHtml({ lines, shown, setting }: CardCode): string {
  const width = String(lines.length).length;
  const rows = lines.flatMap((tokens, index) => {
    const isEnd = index === lines.length - 1 && tokens.every((token) => token === '');
    if (isEnd || !isShown(index + 1, shown)) return [];
    return lineHtml([[`${String(index + 1).padStart(width)}  `, 'comment'], ...tokens]);
  });
  return `<pre><code>${rows.join('\n')}</code></pre><p><small>${escapeHtml(setting)}</small></p>`;
}

function proseHtml(text: string): string {
  return escapeHtml(text).replace(/`([^`]+)`/g, '<code>$1</code>');
}

function answerHtml({ answer }: CardCode): string {
  const output = outputOf(answer);
  const message = answer.kind === 'which-line' ? answer.message : answer.finding?.message;
  return [
    `<p><b>${verdictOf(answer)}</b></p>`,
    output && `<pre><code>${escapeHtml(output)}</code></pre>`,
    message && `<p>${proseHtml(message)}</p>`,
  ].join('');
}

function sidesOf({ front, filled = '', back, code }: Card, lesson: DeckLesson): string[] {
  const link = (href: string, text: string): string => `<a href="${escapeHtml(href)}">${proseHtml(text)}</a>`;
  const links = [link(lesson.href, lesson.title), ...(code ? [link(code.playgroundHref, 'Playground')] : [])];
  return [
    front + (code ? listingHtml(code) : ''),
    `${filled}${code ? answerHtml(code) : ''}${back}<p><small>${links.join(' · ')}</small></p>`,
  ];
}

/** `siteUrl` is any address on the site; the cards' links lead to its host. */
export function ankiFile(deck: Deck, siteUrl: string): string {
  const rows = deck.chapters.flatMap((chapter) =>
    chapter.lessons.flatMap((lesson) =>
      lesson.cards.map((card) => [
        `voidstar:${card.id}`,
        ...sidesOf(card, lesson).map((html) => withInlineStyles(html, siteUrl)),
        // One deck: a chapter named `std::any` would split into subdecks, and an update never moves a note.
        'Voidstar',
        `voidstar::${chapter.id}::${lesson.id}`,
      ]),
    ),
  );
  const lines = rows.map((fields) => fields.map((field) => `"${field.replaceAll('"', '""')}"`).join('\t'));
  return `${[...HEADERS, ...lines].join('\n')}\n`;
}
