// Text that stays text inside HTML and SVG, in content and in attributes.

export function escapeXml(words: string): string {
  return words.replace(
    /[&<>"']/g,
    (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[sign] ?? '&#39;',
  );
}
