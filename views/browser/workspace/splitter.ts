const [least, most, keyStep] = [15, 85, 4];

/** Lets a `role="separator"` be dragged or moved with arrow keys. It sets `--split` on its parent. */
export function makeSplitter(handle: HTMLElement): void {
  const parent = handle.parentElement!;
  const isUpright = handle.getAttribute('aria-orientation') === 'vertical';
  const moveTo = (wanted: number): void => {
    const percent = Math.round(Math.min(most, Math.max(least, wanted)) * 10) / 10;
    parent.style.setProperty('--split', `${percent}%`);
    handle.setAttribute('aria-valuenow', String(percent));
  };
  const percentAt = (x: number, y: number): number => {
    const { left, top, width, height } = parent.getBoundingClientRect();
    return 100 * (isUpright ? (x - left) / width : (y - top) / height);
  };

  handle.addEventListener('pointerdown', (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  });
  handle.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
    if (handle.hasPointerCapture(pointerId)) moveTo(percentAt(clientX, clientY));
  });
  handle.addEventListener('keydown', (event) => {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    const { left, top } = handle.getBoundingClientRect();
    moveTo(percentAt(left, top) + direction * keyStep);
  });
}
