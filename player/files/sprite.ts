/** An address may end in a media fragment that names one part of a picture. Browsers ignore that, so it is cut out here. */
const PART = /#xywh=percent:([\d.]+),([\d.]+),([\d.]+),([\d.]+)$/;

export const isPart = (address: string): boolean => PART.test(address);

/** An address of that part alone. Undefined if the picture does not load, or is another site's, which may not be read. */
export async function cutOut(address: string): Promise<string | undefined> {
  const [x = 0, y = 0, width = 1, height = 1] =
    PART.exec(address)
      ?.slice(1)
      .map((percent) => Number(percent) / 100) ?? [];
  const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: address.replace(PART, '') });
  try {
    await image.decode();
    const { naturalWidth, naturalHeight } = image;
    const canvas = document.createElement('canvas');
    Object.assign(canvas, {
      width: Math.round(width * naturalWidth),
      height: Math.round(height * naturalHeight),
    });
    canvas.getContext('2d')?.drawImage(image, -Math.round(x * naturalWidth), -Math.round(y * naturalHeight));
    return canvas.toDataURL();
  } catch {
    return undefined;
  }
}
