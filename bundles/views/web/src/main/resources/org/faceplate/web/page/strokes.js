// The outline of each stroke that a panel table can name, in a character of WIDTH by HEIGHT.

export const WIDTH = 58;
export const HEIGHT = 100;
export const PITCH = 84;

const GAP = 1.3;
const STARBURST = /^([ADG][12]|[HJKLMN])$/;

/** Returns a path for each of a character's strokes. Those of a starburst are thinner. */
export function outlines(names) {
  const half = names.some((name) => STARBURST.test(name)) ? 4.5 : 6;
  const [left, centre, right] = [half, WIDTH / 2, WIDTH - half];
  const [top, middle, bottom] = [half, HEIGHT / 2, HEIGHT - half];
  const inset = half + GAP;
  const across = (from, to, y) => polygon(bar(from, to, y, half));
  const down = (from, to, x) => polygon(bar(from, to, x, half).map(([a, b]) => [b, a]));
  const slant = (x, y) => {
    const [towardsX, towardsY] = [Math.sign(centre - x) * inset, Math.sign(middle - y) * inset];
    return polygon(diagonal(x + towardsX, y + towardsY, centre - towardsX, middle - towardsY));
  };
  const clearOf = (unsplit) => (names.includes(unsplit) ? half : 0);
  const shapes = {
    A: across(left, right, top),
    A1: across(left, centre, top),
    A2: across(centre, right, top),
    G: across(left, right, middle),
    G1: across(left, centre, middle),
    G2: across(centre, right, middle),
    D: across(left, right, bottom),
    D1: across(left, centre, bottom),
    D2: across(centre, right, bottom),
    F: down(top, middle, left),
    E: down(middle, bottom, left),
    B: down(top, middle, right),
    C: down(middle, bottom, right),
    J: down(top + clearOf('A'), middle - clearOf('G'), centre),
    M: down(middle + clearOf('G'), bottom - clearOf('D'), centre),
    H: slant(left, top),
    K: slant(right, top),
    L: slant(left, bottom),
    N: slant(right, bottom),
    DP: disc(WIDTH + 12.5, HEIGHT - 6, 6),
    COL: disc(WIDTH + 13, 32, 5) + disc(WIDTH + 13, 68, 5),
    SIGN: polygon(bar(-12, 0, middle, 3)),
  };
  return names.map((name) => shapes[name] ?? '');
}

function bar(from, to, at, half) {
  const [start, end] = [from + GAP, to - GAP];
  return [
    [start, at], [start + half, at - half], [end - half, at - half],
    [end, at], [end - half, at + half], [start + half, at + half],
  ];
}

function diagonal(x1, y1, x2, y2) {
  const [dx, dy] = [Math.sign(x2 - x1) * 3.4, Math.sign(y2 - y1) * 9.5];
  return [[x1, y1], [x1 + dx, y1], [x2, y2 - dy], [x2, y2], [x2 - dx, y2], [x1, y1 + dy]];
}

function polygon(points) {
  return `M${points.map((point) => point.map((n) => n.toFixed(1)).join(' ')).join('L')}Z`;
}

function disc(x, y, radius) {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 0-.01Z`;
}
