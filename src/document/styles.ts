/** For a page that shows documents. Formulas also have `style` attributes, for their baselines. */
export const DOCUMENT_STYLES = `
.document { overflow-wrap: break-word; }
.document p { margin: 0.6em 0; white-space: pre-wrap; }
.document svg { overflow: visible; }
.document p > svg { max-width: 100%; }
.document .display { margin: 0.8em 0; text-align: center; break-inside: avoid; }
.document .display > svg { max-width: 100%; height: auto; }
.document pre { margin: 0.6em 0; padding: 0.5em 0.7em; border: 1px solid #8884; white-space: pre-wrap; }
.document pre, .document code { font-size: 0.88em; }
.document ul { display: grid; grid-template-columns: fit-content(30%) minmax(0, 1fr); gap: 0.35em 0.6em; margin: 0.6em 0; padding-left: 0.8em; }
.document li { display: grid; grid-column: span 2; grid-template-columns: subgrid; align-items: baseline; }
.document li > span { text-align: right; }
.document :is(li > div, td, th) > :first-child { margin-top: 0; }
.document :is(li > div, td, th) > :last-child { margin-bottom: 0; }
.document table { margin: 0.8em auto; border-collapse: collapse; break-inside: avoid; }
.document td, .document th { padding: 0.2em 0.6em; border: 1px solid #888; font-weight: normal; text-align: left; }
.document .pseudocode { margin: 0.8em 0; padding: 0.4em 0; border-block: 1px solid #888; break-inside: avoid; }
.document .pseudocode > p { margin: 0.1em 0; }
.document .pseudocode small { display: inline-block; width: 2.2em; }
.document figure { margin: 0.8em 0; text-align: center; break-inside: avoid; }
.document img { max-width: 100%; max-height: 22em; background: white; }
.document figcaption { font-size: 0.9em; }
`;
