import type { Result } from '../run/measure.js';
import { type Row, rowsOf } from './judge.js';

const COLUMNS = 2;
const MARGIN = 20;
const HEADER_HEIGHT = 56;
const PANEL_WIDTH = 460;
const LABEL_WIDTH = 175;
const BAR_WIDTH = 205;
const ROW_HEIGHT = 20;
const TITLE_HEIGHT = 28;
const PANEL_GAP = 18;
const COLOURS = { antlers: '#0b62c4', other: '#a3abb5', text: '#1f2328', background: '#ffffff' };

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const label = (x: number, y: number, content: string, attributes = '') =>
  `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${escaped(content)}</text>`;

function bar({ subject, median, amount }: Row, index: number, slowest: number): string {
  const y = TITLE_HEIGHT + index * ROW_HEIGHT;
  const width = Math.max(1, Math.round((BAR_WIDTH * median) / slowest));
  const isAntlers = subject.startsWith('antlers');
  const emphasis = isAntlers ? `font-weight="bold" fill="${COLOURS.antlers}"` : '';
  return [
    label(LABEL_WIDTH - 8, y + 11, subject, `text-anchor="end" ${emphasis}`.trim()),
    `<rect x="${LABEL_WIDTH}" y="${y}" width="${width}" height="14" fill="${COLOURS[isAntlers ? 'antlers' : 'other']}"/>`,
    label(LABEL_WIDTH + width + 6, y + 11, amount, emphasis),
  ].join('');
}

function panel(result: Result): { body: string; height: number } {
  const rows = rowsOf(result).sort((a, b) => a.median - b.median);
  const slowest = Math.max(...rows.map(({ median }) => median));
  const title = label(0, 14, result.case.title, 'font-size="13" font-weight="bold"');
  return {
    body: [title, ...rows.map((row, index) => bar(row, index, slowest))].join('\n'),
    height: TITLE_HEIGHT + rows.length * ROW_HEIGHT + PANEL_GAP,
  };
}

/** A panel of bars for each charted case. It has its own background, so that it reads on a dark page too. */
export function chartOf(results: readonly Result[]): string {
  const panels = results.filter((result) => 'charted' in result.case && result.case.charted).map(panel);
  const groups: string[] = [];
  let top = HEADER_HEIGHT;
  for (let first = 0; first < panels.length; first += COLUMNS) {
    const line = panels.slice(first, first + COLUMNS);
    for (const [column, { body }] of line.entries()) {
      groups.push(`<g transform="translate(${MARGIN + column * PANEL_WIDTH} ${top})">\n${body}\n</g>`);
    }
    top += Math.max(...line.map(({ height }) => height));
  }
  const width = 2 * MARGIN + COLUMNS * PANEL_WIDTH;
  const heading = 'Time per operation: shorter is faster, and each panel has its own scale';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${top}" width="${width}" height="${top}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="${COLOURS.text}">
<title>${heading}</title>
<rect width="${width}" height="${top}" fill="${COLOURS.background}"/>
${label(MARGIN, 32, heading, 'font-size="16" font-weight="bold"')}
${groups.join('\n')}
</svg>
`;
}
