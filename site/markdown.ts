import MarkdownIt from 'markdown-it';
import { href } from './href.ts';
import { CITATION, citationUrl, parseCourseLink, pathOf } from './links.ts';

/** Markdown for short texts: prompts, hints, cards. It passes no HTML and no images, so anybody's text is safe in it. */
export function createMarkdown(): MarkdownIt {
  const markdown = new MarkdownIt({ typographer: true }).disable(['image', 'replacements']);
  // A citation may be wrapped across two lines, which would split it between two tokens.
  markdown.core.ruler.after('normalize', 'join-citations', (state) => {
    state.src = state.src.replace(CITATION, (citation) => citation.replace(/\s+/, ' '));
  });
  const { rules } = markdown.renderer;
  rules.link_open = (tokens, index, options, _env, renderer) => {
    const link = parseCourseLink(tokens[index].attrGet('href') ?? '');
    if (link) tokens[index].attrSet('href', href(pathOf(link)));
    return renderer.renderToken(tokens, index, options);
  };
  rules.text = (tokens, index) =>
    markdown.utils
      .escapeHtml(tokens[index].content)
      .replace(CITATION, (text, section: string) => `<a class="citation" href="${citationUrl(section)}">${text}</a>`);
  return markdown;
}

const markdown = createMarkdown();

export function renderMarkdown(text: string): string {
  return markdown.render(text);
}

/** For text that stands inside a line, such as an option or a title. */
export function renderInline(text: string): string {
  return markdown.renderInline(text);
}

export function linksIn(text: string): string[] {
  return markdown
    .parse(text, {})
    .flatMap((block) => block.children ?? [])
    .flatMap((token) => (token.type === 'link_open' ? token.attrGet('href')! : []));
}

/** A title without its backticks, for where markup cannot go. */
export function plainText(text: string): string {
  return text.replaceAll('`', '');
}
