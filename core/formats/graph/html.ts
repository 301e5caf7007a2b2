import type { Picture } from '../../graph/picture.ts';
import type { ShapeFigure } from '../figure/shapes.ts';
import { figureSvg } from '../figure/svg.ts';
import { escaped, INK } from '../svg/markup.ts';
import { wordsOf } from './look.ts';
import { PLAYER_SCRIPT } from './html-player.ts';

const STYLE = `
html, body { height: 100%; margin: 0; }
body { display: flex; flex-direction: column; background: ${INK.paper}; color: ${INK.text};
  font: 16px/1.4 Inter, Helvetica, Arial, 'Noto Sans Math', 'Cambria Math', 'DejaVu Sans', sans-serif; }
header, footer { padding: 10px 20px; background: ${INK.sunken}; }
header, #branches { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
h1 { flex: 1; margin: 0; font-size: 18px; }
main { display: flex; flex: 1; min-height: 0; overflow: auto; border-block: 1px solid ${INK.edge}; }
svg { flex: none; margin: auto; }
footer { height: 132px; overflow: auto; }
p { margin: 0 0 4px; }
#state { font-size: 22px; }
#values, #count { color: ${INK.muted}; }
button { padding: 4px 12px; border: 1px solid ${INK.line}; border-radius: 6px; background: ${INK.paper}; color: inherit; font: inherit; cursor: pointer; }
button[aria-pressed=true] { border-color: ${INK.accent}; background: ${INK.accentSoft}; }
g[id^=n] { cursor: pointer; }
.taken path { stroke: ${INK.accent}; stroke-width: 3px; }
.current rect:first-of-type { stroke: ${INK.accent}; stroke-width: 4px; }`;

/** One page that plays and steps through a graph. It loads nothing, and its policy lets it load nothing. */
export function graphHtml(picture: Picture, figure: ShapeFigure): string {
  const data = {
    nodes: picture.nodes.map(({ id, title, lines, probabilityText, inTree }) => ({
      id,
      heading: `${inTree?.measures ?? (title || 'term')} (reached with probability ${probabilityText})`,
      state: inTree?.state ?? lines.join(' '),
      values: inTree?.values.map(({ name, value }) => `${name} = ${value}`).join(',  ') ?? '',
    })),
    edges: picture.edges.map((edge) => {
      const { from, to, redex, probability, excluded } = edge;
      return { from, to, redex, probability, excluded, words: wordsOf(edge) };
    }),
  };
  // With no `<` in it, no name can end the element that holds it.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const title = escaped(figure.title);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}
</style>
</head>
<body>
<header>
<h1>${title}</h1>
<span id="count"></span>
<button id="restart">Start again</button>
<button id="back">Step back</button>
<button id="play">Play</button>
<button id="forward">Step forward</button>
</header>
<main tabindex="0">${figureSvg(figure)}</main>
<footer aria-live="polite">
<p><strong id="heading"></strong></p>
<p id="state"></p>
<p id="values"></p>
<div id="branches"></div>
</footer>
<script type="application/json" id="graph">${json}</script>
<script>${PLAYER_SCRIPT}</script>
</body>
</html>
`;
}
