import { codePane } from '../shared/code-pane.ts';
import { find } from '../shared/elements.ts';
import pageSource from './in-short.ts?raw';
import { inspectCookie } from './inspect-cookie.ts';
import { inspectMultipart } from './inspect-multipart.ts';
import { inspectUri } from './inspect-uri.ts';
import { runPanel } from './panel.ts';

const text = (selector: string): string => find<HTMLInputElement>(selector).value.trim();

runPanel(find('#uri'), () => inspectUri(text('#uri-text'), text('#uri-base')));
runPanel(find('#cookie'), () => inspectCookie(text('#cookie-header'), text('#cookie-from'), text('#cookie-to')));
runPanel(find('#multipart'), inspectMultipart);
find('#source').append(codePane('What the three panels call', pageSource));
