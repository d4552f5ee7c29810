import { CookieJar } from 'xnode-sdk/cookies';
import { encodeMultipart, fromFormData } from 'xnode-sdk/form-data';
import { parseQuery, Uri } from 'xnode-sdk/uri';

const uri = Uri.parse('../cart?items[]=tea').resolve('https://example.com/shop/tea/');
parseQuery(uri.query ?? ''); // { items: ['tea'] }. Unlike PHP, it keeps a dot in a name

const jar = new CookieJar();
jar.addCookie('cart=42; Path=/shop', 'https://example.com/shop/tea');
jar.getCookieHeader(String(uri)); // 'cart=42'

const data = new FormData(document.forms[0]);
fromFormData(data); // nested, as PHP's $_POST
encodeMultipart(data); // the body and its Content-Type
