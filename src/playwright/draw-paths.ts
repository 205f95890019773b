import type { Point } from '../core/point.js';

export interface Path {
  readonly points: Point[];
  isCancelled: boolean;
}

export interface Drawing {
  /** The size of the screen, in the pixels of the paths. */
  readonly width: number;
  readonly height: number;
  /** A screenshot, as a JPEG in base 64. */
  readonly background: string | undefined;
  readonly paths: readonly Path[];
}

/**
 * Gives a JPEG in base 64. A disc is where a finger landed, an arrowhead is where it ended, and the line of a cancelled
 * one is dotted. The trace viewer shows no SVG and Node has no canvas, so this is sent to the page, by itself.
 */
export async function drawPaths({ width, height, background, paths }: Drawing): Promise<string> {
  // They differ for the colour-blind too.
  const colours = ['#d55e00', '#0072b2', '#009e73', '#cc79a7', '#e69f00'];
  const fingertip = 14;
  const bytes = background && Uint8Array.from(atob(background), (character) => character.charCodeAt(0));
  const screenshot = bytes ? await createImageBitmap(new Blob([bytes])) : undefined;
  const canvas = document.createElement('canvas');
  // A page that is zoomed, or wider than the screen, has pixels of another size.
  const scale = screenshot ? screenshot.width / width : 1;
  canvas.width = width * scale;
  canvas.height = height * scale;
  const pen = canvas.getContext('2d')!;
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  if (screenshot) pen.drawImage(screenshot, 0, 0);
  pen.lineCap = pen.lineJoin = 'round';

  for (const [index, { points, isCancelled }] of paths.entries()) {
    const corners = points.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
    const [start, before, end] = [corners[0]!, corners.at(-2), corners.at(-1)!];
    const shape = new Path2D();
    shape.arc(start.x, start.y, fingertip, 0, 2 * Math.PI);
    const colour = colours[index % colours.length]!;
    pen.fillStyle = `${colour}66`;
    pen.fill(shape);
    if (before) {
      shape.moveTo(start.x, start.y);
      for (const { x, y } of corners) shape.lineTo(x, y);
      const heading = Math.atan2(end.y - before.y, end.x - before.x);
      for (const barb of [heading - 0.6, heading + 0.6]) {
        shape.moveTo(end.x, end.y);
        shape.lineTo(end.x - fingertip * Math.cos(barb), end.y - fingertip * Math.sin(barb));
      }
    }
    // A white edge makes it show on any page.
    pen.setLineDash([]);
    Object.assign(pen, { strokeStyle: 'white', lineWidth: 7 }).stroke(shape);
    pen.setLineDash(isCancelled ? [1, 6] : []);
    Object.assign(pen, { strokeStyle: colour, lineWidth: 3.5 }).stroke(shape);
  }
  return canvas.toDataURL('image/jpeg', 0.85).split(',')[1]!;
}
