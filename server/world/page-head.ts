interface Head {
  title?: string;
  description?: string;
  icon?: string;
  /** Where the game is, if that is not where the page is. */
  server?: string;
}

/** The built client's HTML, with these in its head. */
export function headed(html: string, { title, description, icon, server }: Head): string {
  const meta = (key: string, content: string | undefined): string =>
    content ? `<meta ${key} content="${escaped(content)}" />` : "";
  const tags = [
    `<title>${escaped(title ?? "")}</title>`,
    meta('property="og:title"', title),
    meta('name="description"', description),
    meta('property="og:description"', description),
    meta('name="game-server"', server),
  ];
  // Functions, since a text given to `replace` has a language of its own.
  return html
    .replace('href="data:,"', (blank) => (icon ? `href="${escaped(icon)}"` : blank))
    .replace("<title></title>", () => tags.filter(Boolean).join("\n    "));
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
