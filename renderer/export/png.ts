/** Pixels of the image for each of the drawing, which is sharp in print. */
const SCALE = 3;
/** What a canvas can hold. */
const LARGEST = { side: 16_384, area: 64_000_000 };
/** Below this the text could not be read. */
const LEAST_SCALE = 0.6;

export async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(
    SCALE,
    LARGEST.side / Math.max(width, height),
    Math.sqrt(LARGEST.area / (width * height)),
  );
  if (scale < LEAST_SCALE)
    throw new Error('This picture is too large for a PNG. Export it as SVG.');
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}
