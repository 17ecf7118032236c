declare namespace App {
  interface Locals {
    /** The lesson or reference page being rendered, whose folder its components read from. */
    page: import('./content/page.ts').Page;
  }
}
