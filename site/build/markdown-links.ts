import { defineMdastPlugin, type MdastPluginDefinition, type MdastNode } from 'satteri';
import { CITATION, citationUrl, parseCourseLink, pathOf } from '../links.ts';

function citation(section: string): MdastNode {
  return {
    type: 'link',
    url: citationUrl(section),
    data: { hProperties: { className: ['citation'] } },
    children: [{ type: 'text', value: `[${section}]` }],
  };
}

/** Gives pages the course's links and citations, as `renderMarkdown` does for short texts. */
export function courseLinks(base: string): MdastPluginDefinition {
  return defineMdastPlugin({
    name: 'course-links',
    link(node, context) {
      const link = parseCourseLink(node.url);
      if (link) context.setField(node, 'url', `${base}${pathOf(link)}`);
    },
    text(node, context) {
      const parts = node.value.split(CITATION);
      if (parts.length === 1 || context.parent(node).type === 'link') return;
      context.replaceNode(
        node,
        parts.map((value, index) => (index % 2 ? citation(value) : { type: 'text', value })),
      );
    },
  });
}
