import { plural } from '../../model/words.js';
import { heading, inside, Pane, type Extent } from '../components/pane.js';
import { faint, paragraph, span } from '../../report/pretty/line.js';
import { drawList, type Item } from '../draw/list.js';
import { textOf } from '../line-editor.js';
import { MENU_TITLES, menuItems, suggestions } from './menus.js';
import { filtered } from './offers.js';
import { chosenOffer, type PlayView } from './state.js';

interface Listing {
  readonly title: string;
  readonly items?: readonly Item[];
  readonly chosen?: number;
  /** Shown when there are no items. */
  readonly text?: string;
}

/** The actions, or whichever menu or prompt has taken their place. An error is shown above them. */
export function ChoicePane({ view, ...extent }: Extent & { readonly view: PlayView }) {
  const { width, height } = inside(extent);
  const { title, items = [], chosen = 0, text = '' } = listingOf(view);
  const { notice } = view.state;
  const error =
    notice?.tone === 'bad' ? paragraph(notice.text, width, 'bad', [span('✗ ', 'bad')]) : [];
  const rest =
    items.length > 0
      ? drawList(items, chosen, width, height - error.length)
      : paragraph(error.length > 0 ? '' : text, width, 'faint');
  const note = items.length > 0 ? [faint(`${chosen + 1}/${items.length}`)] : [];
  return <Pane {...extent} title={heading(title)} note={note} lines={[...error, ...rest]} />;
}

function listingOf(view: PlayView): Listing {
  const { mode, history } = view.state;
  switch (mode.kind) {
    case 'filter': {
      const items = filtered(view.offers, textOf(mode.typed));
      return { ...mode, title: 'Actions', items, text: 'Nothing matches. Esc goes back.' };
    }
    case 'command': {
      const text = 'Enter runs it. Any step will do, as in push: { name: Post, params: { id: 7 } }';
      return { ...mode, title: 'Tab completes', items: suggestions(mode.typed.before, view), text };
    }
    case 'menu':
      return { ...mode, title: MENU_TITLES[mode.menu], items: menuItems(mode.menu, view) };
    case 'save':
    case 'overwrite':
      return {
        title: 'Save',
        text: `Writes the ${plural(history.at, 'step')} up to here as a scenario, with what happened as its expectations. Enter saves, and Esc goes back.`,
      };
    default:
      return { title: 'Actions', items: view.offers, chosen: chosenOffer(view) };
  }
}
