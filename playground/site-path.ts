/** The address of a path on this site, under its base. Outside the site's build there is no base. */
export function sitePath(path: string): string {
  return `${(import.meta.env?.BASE_URL ?? '').replace(/\/$/, '')}/${path}`;
}
