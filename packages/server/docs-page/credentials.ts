// The part of a form that says who calls: a box for each security scheme of the function, and one for other headers.
import type { Carrier, PageScheme } from '../src/docs/page-data.js';
import { element, note } from './dom.js';
import type { Credential, Draft, Pair } from './draft.js';

type TextBox = HTMLInputElement | HTMLTextAreaElement;

/** A header of such a name is taken for a secret, though no scheme says so. */
const SECRET_HEADER = /auth|cookie|token|secret|password|session|(?<!idempotency-)key/i;

/** What is typed once for the whole page. It is never stored. */
export class Keyring {
  readonly #boxes = new Map<PageScheme | 'headers', TextBox[]>();

  constructor(readonly schemes: readonly PageScheme[]) {}

  /** Keeps the box alike with all the others for the same thing. */
  share(what: PageScheme | 'headers', box: TextBox): void {
    const boxes = this.#boxes.get(what) ?? [];
    this.#boxes.set(what, boxes);
    box.value = boxes[0]?.value ?? '';
    boxes.push(box);
    box.oninput = () => {
      for (const other of boxes) if (other !== box) other.value = box.value;
    };
  }
}

/** `partner` gives `PARTNER_KEY`. The ending keeps it apart from a shell's own variables, such as `USER`. */
function variableFor(name: string, { place, prefix }: Carrier): string {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/\W+/g, '_')
    .replace(/^(?=\d)/, '_')
    .toUpperCase();
  if (/(KEY|TOKEN|SECRET)$/.test(words)) return words;
  const endings = { basic: 'LOGIN', cookie: 'COOKIE', query: 'KEY', header: prefix ? 'TOKEN' : 'KEY' };
  return `${words}_${endings[place]}`;
}

function whereText({ place, name, prefix }: Carrier): string {
  if (place === 'query') return `the query parameter ${name}`;
  if (place === 'cookie') return `the cookie ${prefix.slice(0, -1)}`;
  return prefix ? `${name}: ${prefix}…` : `the header ${name}`;
}

const isSamePlace = (a: Carrier, b: Carrier): boolean =>
  (a.place === 'query') === (b.place === 'query') && a.name.toLowerCase() === b.name.toLowerCase();

interface Row<Value> {
  readonly row: HTMLElement;
  /** `undefined` after showing what is wrong. */
  read(): Value | undefined;
}

function boxRow(
  id: string,
  title: Node | string,
  hint: string,
  box: TextBox,
  description?: string,
): { row: HTMLElement; fail(message: string): undefined } {
  const issue = element('p', { className: 'issue', id: `${id}-issue` });
  const about = element('p', { className: 'optional', id: `${id}-about` }, description ?? '');
  const label = element(
    'label',
    { htmlFor: id },
    title,
    ' ',
    element('span', { className: 'optional' }, hint),
  );
  box.id = id;
  box.setAttribute('aria-describedby', `${about.id} ${issue.id}`);
  return {
    row: element('div', { className: 'field' }, label, about, box, issue),
    fail(message) {
      issue.textContent = message;
      box.ariaInvalid = 'true';
    },
  };
}

/** It is read with the credentials that come before it, since a header holds only one. */
function schemeRow(
  id: string,
  scheme: PageScheme,
  keyring: Keyring,
): { row: HTMLElement; read(before: Credential[]): Credential[] | undefined } {
  const { name, description, carrier } = scheme;
  const title = element('code', {}, name);
  const credential = (secret: string): Credential[] =>
    carrier ? [{ ...carrier, secret, variable: variableFor(name, carrier) }] : [];
  if (!carrier || carrier.place === 'cookie') {
    const hint = `${carrier ? whereText(carrier) : 'a client certificate'}, which the browser sends if it has it`;
    const label = element('div', {}, title, ' ', element('span', { className: 'optional' }, hint));
    return {
      row: element('div', { className: 'field' }, label, note(description ?? '')),
      read: () => credential(''),
    };
  }

  const placeholder = carrier.place === 'basic' ? 'user:password' : '';
  const box = element('input', { type: 'password', autocomplete: 'off', placeholder });
  keyring.share(scheme, box);
  const { row, fail } = boxRow(id, title, whereText(carrier), box, description);
  return {
    row,
    read(before) {
      if (carrier.place === 'basic' && box.value && !box.value.includes(':'))
        return fail('Write it as user:password.');
      if (carrier.place === 'header' && !/^[ -~]*$/.test(box.value))
        return fail('A header takes only ASCII.');
      if (box.value && before.some((other) => other.secret && isSamePlace(other, carrier)))
        return fail(`Another box fills ${carrier.name} too. Empty one of them.`);
      const { prefix } = carrier;
      const hasPrefix =
        carrier.place === 'header' && box.value.toLowerCase().startsWith(prefix.toLowerCase());
      return credential(hasPrefix ? box.value.slice(prefix.length) : box.value);
    },
  };
}

function headersRow(id: string, keyring: Keyring): Row<Pair[]> {
  // With no scheme declared, this is where a token goes, and the page cannot tell which functions need it.
  const isForTokens = !keyring.schemes.length;
  const placeholder = isForTokens ? 'Authorization: Bearer …' : 'Name: value';
  const box = element('textarea', { rows: 1, spellcheck: false, placeholder });
  if (isForTokens) keyring.share('headers', box);
  const { row, fail } = boxRow(
    id,
    'Headers',
    `one on each line${isForTokens ? ', for every function' : ''}`,
    box,
  );
  return {
    row,
    read() {
      const pairs: Pair[] = [];
      for (const line of box.value.split('\n').filter((each) => each.trim())) {
        const [, name, value = ''] = /^\s*([\w-]+):\s*([ -~]*?)\s*$/.exec(line) ?? [];
        if (!name) return fail('Write each header as Name: value, in ASCII.');
        pairs.push([name, value]);
      }
      return pairs;
    },
  };
}

function asCredential([name, secret]: Pair): Credential {
  return {
    place: 'header',
    name,
    prefix: '',
    secret,
    variable: `${name.replaceAll('-', '_').toUpperCase()}_HEADER`,
  };
}

export function callerFields(
  id: string,
  listed: readonly string[],
  keyring: Keyring,
): Row<Pick<Draft, 'headers' | 'credentials'>> {
  const schemes = keyring.schemes.filter(({ name }) => listed.includes(name));
  const rows = schemes.map((scheme, index) => schemeRow(`${id}:scheme${index}`, scheme, keyring));
  const headers = headersRow(`${id}:headers`, keyring);
  const isSecret = ([name, value]: Pair): boolean =>
    value !== '' &&
    (SECRET_HEADER.test(name) ||
      keyring.schemes.some(({ carrier }) => carrier?.name.toLowerCase() === name.toLowerCase()));
  const title = element(
    'p',
    { className: 'label' },
    schemes.length > 1 ? 'Credentials: one of these' : 'Credentials',
  );
  return {
    row: element(
      'div',
      { className: 'caller' },
      ...(rows.length ? [title] : []),
      ...rows.map(({ row }) => row),
      headers.row,
    ),
    read() {
      const pairs = headers.read();
      if (!pairs) return undefined;
      const all = pairs.filter(isSecret).map(asCredential);
      for (const row of rows) {
        const own = row.read(all);
        if (!own) return undefined;
        all.push(...own);
      }
      // With none entered, a copied call still shows where the first one goes.
      const entered = all.filter(({ secret }) => secret);
      return {
        headers: pairs.filter((pair) => !isSecret(pair)),
        credentials: entered.length ? entered : all.slice(0, 1),
      };
    },
  };
}
