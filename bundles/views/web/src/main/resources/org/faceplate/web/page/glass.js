// Draws a glass from its description alone. Elements are built once, and then only lit or not.

import { html, render, setText, svg } from './dom.js';
import { HEIGHT, PITCH, outlines } from './strokes.js';

const DOT = 10;
const DOT_CELL = 6 * DOT;

export class GlassView {
  element = html('div', { class: 'glass', role: 'img' });

  show(glass) {
    render(this.element, glass && layoutOf(glass), build);
    this.element.setAttribute('aria-label', describe(glass));
    this.element.classList.toggle('backlit', glass !== null && isBacklit(glass));
    if (glass) {
      const states = statesOf(glass);
      this.element.querySelectorAll('.lamp').forEach((lamp, i) => lamp.classList.toggle('on', states[i]));
      setText(this.element.querySelector('.remark'), remarkOn(glass));
    }
  }
}

/** Returns what a glass shows, in words. */
export function describe(glass) {
  if (!glass) {
    return 'Nothing is known of the glass';
  }
  const icons = Object.keys(glass.icons).filter((name) => glass.icons[name]);
  return [
    ...glass.fields.map((field) => `${field.name}: ${field.text.trim() || 'blank'}`),
    icons.length > 0 ? `icons: ${icons.join(' ')}` : '',
    ...Object.entries(glass.bars).map(
      ([name, steps]) => `${name}: ${steps.filter(Boolean).length} of ${steps.length}`),
    remarkOn(glass),
  ].filter(Boolean).join('; ');
}

function isBacklit(glass) {
  return Object.entries(glass.outputs).some(([name, high]) => high && /LIGHT/.test(name));
}

function remarkOn(glass) {
  if (glass.dark || statesOf(glass).length > 0) {
    return glass.dark;
  }
  return `No panel table. Lit: ${glass.lit.map((bit) => `D${bit}`).join(' ') || 'nothing'}`;
}

function layoutOf(glass) {
  return {
    fields: glass.fields.map((field) =>
      field.cells.map((cell) => ({ strokes: Object.keys(cell.strokes), rows: cell.dots.length }))),
    icons: Object.keys(glass.icons),
    bars: Object.entries(glass.bars).map(([name, steps]) => [name, steps.length]),
  };
}

/** Returns whether each lamp is lit, in the order in which build makes them. */
function statesOf(glass) {
  return [
    ...glass.fields.flatMap((field) => field.cells).flatMap((cell) =>
      [...Object.values(cell.strokes), ...[...cell.dots.join('')].map((dot) => dot === '#')]),
    ...Object.values(glass.icons),
    ...Object.values(glass.bars).flat(),
  ];
}

function build(layout) {
  if (!layout) {
    return [html('p', { class: 'remark' }, 'No picture')];
  }
  return [
    html('div', { class: 'fields' }, ...layout.fields.map(field)),
    html('div', { class: 'marks' },
      ...layout.icons.map((name) => html('span', { class: 'lamp icon' }, name)),
      ...layout.bars.map(bar)),
    html('p', { class: 'remark' }),
  ];
}

function field(cells) {
  const rows = cells[0]?.rows ?? 0;
  const [width, height] = rows > 0
    ? [cells.length * DOT_CELL - DOT, rows * DOT]
    : [cells.length * PITCH + 4, HEIGHT];
  return svg('svg', { viewBox: `0 0 ${width} ${height}`, class: 'field' },
    ...cells.map(rows > 0 ? dotCharacter : segmentCharacter));
}

function segmentCharacter({ strokes }, index) {
  return svg('g', { transform: `translate(${index * PITCH + 11}) skewX(-6)` },
    ...outlines(strokes).map((d) => svg('path', { class: 'lamp', d })));
}

function dotCharacter({ rows }, index) {
  return svg('g', { transform: `translate(${index * DOT_CELL})` },
    ...Array.from({ length: 5 * rows }, (_, i) => svg('rect', {
      class: 'lamp', x: (i % 5) * DOT, y: Math.floor(i / 5) * DOT, width: DOT - 1.2, height: DOT - 1.2,
    })));
}

function bar([name, count]) {
  const steps = Array.from({ length: count }, (_, i) => {
    const height = 6 + (10 * (i + 1)) / count;
    return svg('rect', { class: 'lamp', x: 9 * i, y: 16 - height, width: 7, height, rx: 1 });
  });
  return html('span', { class: 'bar' }, name,
    svg('svg', { viewBox: `0 0 ${9 * count - 2} 16`, width: 9 * count - 2 }, ...steps));
}
