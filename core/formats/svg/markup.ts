import type { Box } from '../../drawing/plane.ts';

/** The window's light theme. A figure goes on paper, whatever the screen shows. */
export const INK = {
  text: '#1e222b',
  muted: '#585e6b',
  line: '#8c8f98',
  edge: '#b8babf',
  paper: '#ffffff',
  sunken: '#f8f7f4',
  shaded: '#efeeea',
  keyword: '#4d5578',
  scalar: '#256658',
  accent: '#3450bf',
  accentSoft: '#e8ecfb',
  success: '#1a6b3c',
  successSoft: '#e3f4e9',
  danger: '#b3261e',
  dangerSoft: '#fcebe9',
  warning: '#7d5400',
  warningSoft: '#fcf3d9',
} as const;

/** Faces no wider than the one that the layouts reckon with, then those that have the signs. */
const FONTS =
  "Inter, Helvetica, Arial, 'Liberation Sans', 'Noto Sans Math', 'Cambria Math', 'Apple Symbols', 'DejaVu Sans', sans-serif";
const MARGIN = 16;

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Control characters and lone surrogates have no place in XML or DOT, even escaped. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export function escaped(text: string): string {
  return printable(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** `content` is markup. Looks are attributes, not styles, which every editor and converter reads. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escaped(value)}"`;
  });
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

/** A rectangle around a centre. */
export function boxAt(
  { x, y, width, height }: Record<'x' | 'y' | 'width' | 'height', number>,
  attributes: Attributes,
): string {
  return element('rect', { x: x - width / 2, y: y - height / 2, width, height, ...attributes });
}

/** A line of text whose middle is at `y`. */
export function textAt(
  x: number,
  y: number,
  size: number,
  content: string,
  attributes: Attributes = {},
): string {
  return element('text', { x, y: y + 0.35 * size, 'font-size': size, ...attributes }, content);
}

/** A file that needs no other: no style sheet, script, font or image. */
export function svgDocument(title: string, bounds: Box, parts: readonly string[]): string {
  const [x, y] = [bounds.left, bounds.top].map((edge) => Math.floor(edge - MARGIN));
  const width = Math.ceil(bounds.right + MARGIN - x);
  const height = Math.ceil(bounds.bottom + MARGIN - y);
  const content = [
    element('title', {}, escaped(title)),
    element('rect', { x, y, width, height, fill: INK.paper }),
    ...parts,
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `${x} ${y} ${width} ${height}`,
    role: 'img',
    'font-family': FONTS,
    'text-anchor': 'middle',
    fill: INK.text,
  };
  return `${element('svg', attributes, `\n${content.join('\n')}\n`)}\n`;
}
