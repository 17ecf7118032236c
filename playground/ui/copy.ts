/** Copies a field's text, and returns what to tell the reader. */
export async function copyField(field: HTMLInputElement | HTMLTextAreaElement): Promise<string> {
  field.select();
  let copied = true;
  try {
    await navigator.clipboard.writeText(field.value);
  } catch {
    // A plain http:// address has no clipboard API.
    copied = document.execCommand('copy');
  }
  return copied ? 'Copied.' : 'It is selected: copy it with the keyboard or the menu.';
}
