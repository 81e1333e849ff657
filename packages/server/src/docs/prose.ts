// Text from the contract: paragraphs, lists, and `code` between backticks. Nothing else in it has a meaning.
import { type Content, type Html, html, inline } from './html.js';

const MARKER = /^\s*(?:[-*•]|(\d{1,9})[.)])\s+(?=\S)/;

/** What is still to be read. Each function here takes its lines off the front. */
type Lines = string[];

const indentOf = (line: string): number => line.search(/\S/);
const isBlank = (line: string): boolean => indentOf(line) < 0;

function takeWhile(lines: Lines, belongs: (line: string) => boolean): Lines {
  const end = lines.findIndex((line) => !belongs(line));
  return lines.splice(0, end < 0 ? lines.length : end);
}

/** A sentence may wrap before a number and a full stop, so only a 1 starts a list in the middle of a paragraph. */
function interrupts(line: string): boolean {
  const marker = MARKER.exec(line);
  return marker !== null && (marker[1] ?? '1') === '1';
}

function paragraph(first: string, lines: Lines): Html {
  const rest = takeWhile(lines, (line) => !isBlank(line) && !interrupts(line));
  return html`<p>${inline([first, ...rest].join('\n'))}</p>`;
}

/** An item goes on for as long as its lines are indented further than its marker. */
function item(first: string, lines: Lines): Html {
  const rest = takeWhile(lines, (line) => isBlank(line) || indentOf(line) > indentOf(first));
  return html`<li>${paragraph(first.replace(MARKER, ''), rest)}${blocks(rest)}</li>`;
}

function list(first: string, lines: Lines): Html {
  const start = MARKER.exec(first)?.[1];
  const isNextItem = (line = ''): boolean => {
    const marker = MARKER.exec(line);
    return marker !== null && Boolean(marker[1]) === Boolean(start);
  };
  const items = [item(first, lines)];
  while (isNextItem(lines[0])) items.push(item(lines.shift() ?? '', lines));
  return start ? html`<ol start="${start}">${items}</ol>` : html`<ul>${items}</ul>`;
}

function blocks(lines: Lines): Html[] {
  const made: Html[] = [];
  for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
    if (MARKER.test(line)) made.push(list(line, lines));
    else if (!isBlank(line)) made.push(paragraph(line, lines));
  }
  return made;
}

export const prose = (text: string | false | undefined): Content => text && blocks(text.split(/\r?\n/));
