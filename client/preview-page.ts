// Runs inside the preview. It swaps the report in place, so that the page keeps its scroll position.

export interface PreviewMessage {
  readonly uri: string;
  /** Absent while a new one is on its way. */
  readonly report?: { readonly html: string; readonly style: string };
}

interface Position {
  readonly uri: string;
  readonly top: number;
}

declare function acquireVsCodeApi(): {
  postMessage(message: string): void;
  getState(): Position | undefined;
  setState(state: Position): void;
};

const editor = acquireVsCodeApi();
const [main, style] = [document.querySelector('main'), document.getElementById('report-style')];
let position = editor.getState();

window.addEventListener('message', ({ data: { uri, report } }: MessageEvent<PreviewMessage>) => {
  main?.classList.toggle('outdated', !report);
  if (!report || !main || !style) return;
  const top = position?.uri === uri ? position.top : 0;
  style.textContent = report.style;
  main.innerHTML = report.html;
  position = { uri, top };
  window.scrollTo(0, top);
});

window.addEventListener('scroll', () => {
  // A half-typed study shrinks the page to a notice. That is not the reader scrolling.
  if (!position || main?.querySelector('.notice')) return;
  position = { ...position, top: window.scrollY };
  editor.setState(position);
});

editor.postMessage('loaded');
